// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldlegend.h"
#include "maps/fields/figure.h"
#include "maps/geo/gdal.h"
#include "studio/fieldpage.h"
#include "tests/harness/driver.h"
#include "tests/harness/gridfiles.h"
#include "tests/harness/tripwire.h"
#include "tests/studio/picturecommand.h"
#include "tests/textures/spectrum.h"

#include <QLabel>
#include <QtMath>

#include <gdal_frmts.h>
#include <gdal_priv.h>
#include <hdf5.h>

using namespace Scenery;
using namespace Scenery::Testing;
using namespace Qt::StringLiterals;

namespace
{

using Place = std::vector<int>;

/// A field that differs in every direction.
double truthAt(QPointF degrees)
{
    return std::sin(qDegreesToRadians(3 * degrees.x())) + degrees.y() / 30;
}

/// A grid of 40 rows and 50 columns that is turned, bent and mirrored, and lies across 180 degrees.
QPointF bentPoint(int row, int column)
{
    return {std::remainder(200 - 0.8 * column + 0.3 * row, 360), 20 + 0.7 * row + 0.004 * column * column};
}

/// The direction of the stripes in a square of the picture.
double stripeDegrees(const QImage &picture, QPoint corner)
{
    std::vector<float> plane(Spectrum::side * Spectrum::side);
    for (int i = 0; i < std::ssize(plane); ++i) {
        plane[i] = qGray(picture.pixel(corner + QPoint(i % Spectrum::side, i / Spectrum::side)));
    }
    Spectrum spectrum;
    spectrum.add(plane);
    return spectrum.degrees();
}

/// A GeoTIFF of 30 by 20 cells.
void writeGeoTiff(const char *path, int code, std::array<double, 6> transform, const std::function<double(QPointF place)> &formula)
{
    GDALRegister_GTiff();
    const GdalFolder::Dataset file(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(path, 30, 20, 1, GDT_Float32, nullptr));
    OGRSpatialReference crs;
    crs.importFromEPSG(code);
    file->SetSpatialRef(&crs);
    GDALSetGeoTransform(file.get(), transform.data());
    std::vector<double> values;
    for (int row = 0; row < 20; ++row) {
        for (int column = 0; column < 30; ++column) {
            values.push_back(formula({column + 0.5, row + 0.5}));
        }
    }
    file->GetRasterBand(1)->SetNoDataValue(-99);
    QCOMPARE(GDALRasterIO(file->GetRasterBand(1), GF_Write, 0, 0, 30, 20, values.data(), 30, 20, GDT_Float64, 0, 0), CE_None);
}

}

/// Where and when the cells of a field are, and how a figure tells it.
class PlacementTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PictureCommand m_field{"field"};
    BackdropRenderer m_renderer{RendererChoice::Cpu};
    const NetCdfWriter::Dimension m_lat{"lat", 18, "degrees_north", -85, 10};
    const NetCdfWriter::Dimension m_lon{"lon", 36, "degrees_east", 5, 10};

    static FieldSet colored(const QString &address)
    {
        FieldSet fields;
        fields.color = readField(GridAddress::parse(address));
        fields.color->fitRange(0, 0, std::array{-4.0, 4.0});
        return fields;
    }

    /// The value that a reader finds at these degrees by the color key, or NaN for the background.
    double shownAt(const FieldSeries &series, QPointF degrees)
    {
        const Bounds &edges = series.plate().bounds();
        const double east = std::fmod(degrees.x() - edges.left + 720, 360);
        const QPointF point(east / (edges.right - edges.left) * series.plate().size().width(),
                            (degrees.y() - edges.top) / (edges.bottom - edges.top) * series.plate().size().height());
        const QRgb pixel = drawFields(series, {.zoom = 1000, .center = point}, {1, 1}, m_renderer).pixel(0, 0);
        const std::span<const QRgb> shades = shadesOf(ColorScale::Spectrum);
        const auto found = std::ranges::find(shades, pixel);
        return found == shades.end() ? NAN : -4 + 8.0 * (found - shades.begin()) / (shades.size() - 1);
    }

    void checkTruth(const QString &address, const QList<QPointF> &points)
    {
        const FieldSeries series(colored(address));
        for (const QPointF point : points) {
            const double shown = shownAt(series, point);
            QVERIFY2(std::abs(shown - truthAt(point)) < 0.05,
                     qPrintable(u"%1 at %2, %3: %4"_s.arg(address).arg(point.x()).arg(point.y()).arg(shown)));
        }
    }

    void writeBent(const char *path, const char *attribute, double unit, const char *units) const
    {
        NetCdfWriter(QString::fromUtf8(path), {{"j", 40}, {"i", 50}})
            .add("v", [](const Place &p) { return truthAt(bentPoint(p[0], p[1])); })
            .tell("v", {{attribute, "nav_lon nav_lat"}})
            .along({1, 0})
            .add("nav_lon", [=](const Place &p) { return unit * bentPoint(p[1], p[0]).x(); })
            .add("nav_lat", [=](const Place &p) { return unit * bentPoint(p[1], p[0]).y(); })
            .tell("nav_lon", {{"units", units}})
            .tell("nav_lat", {{"units", units}});
    }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(QDir::setCurrent(m_profile.path()));
        for (const QString &name : {u"vortex.nc"_s, u"year-2000.nc"_s, u"year-2020.nc"_s, u"dateline.geojson"_s}) {
            QVERIFY(QFile::copy(sourcePath("tests/fixtures/others/"_L1 + name), name));
        }
        const auto one = [](const Place &) { return 1; };
        writeBent("bent.nc", "coordinates", 1, "degrees");
        NetCdfWriter(u"world.nc"_s, {m_lat, m_lon}).add("v", [](const Place &p) { return truthAt({5.0 + 10 * p[1], -85.0 + 10 * p[0]}); });
        NetCdfWriter(u"plan.nc"_s, {{"y", 18, "km"}, {"x", 30, "km"}}).add("v", one);
        NetCdfWriter(u"bare.nc"_s, {{"y", 30}, {"x", 30}}).add("v", one);
        NetCdfWriter(u"cape.nc"_s, {{"lat", 4, "degrees_north", -35}, {"lon", 4, "degrees_east", 18}}).add("v", one);
        NetCdfWriter(u"cells.nc"_s, {{"time", 2}, {"n", 9}}).add("v", one).along({1}).add("lon", one).add("lat", one);
        NetCdfWriter(u"scattered.nc"_s, {{"j", 9}, {"i", 9}})
            .add("v", one)
            .add("lon", [](const Place &p) { return (p[0] * 37 + p[1] * p[1] * 53) % 90; })
            .add("lat", [](const Place &p) { return (p[0] * p[0] * 29 + p[1] * 71) % 80; });
        for (const auto &[name, units] : {std::pair{u"may.nc"_s, "days since 1999-05-01"}, {u"june.nc"_s, "hours since 1999-06-01"}}) {
            NetCdfWriter(name, {{"time", 1, units}, m_lat, m_lon}).add("v", one);
        }
        writeFile(u"weather.grb"_s, "GRIB\0\0\0\2"_ba.repeated(9));
    }

    void aVortexIsRoundAndNorthIsUp()
    {
        const QImage picture = m_field.picture("--color vortex.nc:north --no-legend --size 768");
        const QImage stripes = m_field.picture("--orientation vortex.nc:u,v --no-legend --size 768");
        QCOMPARE_LT(std::abs(stripeDegrees(stripes, {0, 0}) - 45), 6);
        QCOMPARE_LT(std::abs(stripeDegrees(stripes, {512, 0}) + 45), 6);
        QVERIFY(qRed(picture.pixel(384, 8)) > 2 * qBlue(picture.pixel(384, 8)));
        QVERIFY(qBlue(picture.pixel(384, 760)) > 2 * qRed(picture.pixel(384, 760)));
    }

    void aCurvilinearGridLiesWhereItsCoordinatesSay()
    {
        writeBent("unnamed.nc", "comment", 1, "");
        writeBent("radians.nc", "associate", std::numbers::pi / 180, "radians");
        for (const QString &file : {u"bent.nc"_s, u"unnamed.nc"_s, u"radians.nc"_s}) {
            checkTruth(file, {bentPoint(0, 0), bentPoint(39, 49), bentPoint(3, 40), {180, 35}, {-179.5, 40.2}});
        }
        const FieldSeries series(colored(u"bent.nc"_s));
        QCOMPARE_LT(series.plate().bounds().right - series.plate().bounds().left, 53);
        QVERIFY(std::isnan(shownAt(series, {162, 21})));
    }

    /// An ocean model writes zeros for the coordinates of land that it does not compute.
    void cellsWithoutCoordinatesAreNotSmeared()
    {
        const auto orZero = [](const Place &p, double value) { return p[0] / 5 == 3 && p[1] / 5 == 3 ? 0 : value; };
        NetCdfWriter(u"holed.nc"_s, {{"j", 40}, {"i", 50}})
            .add("v", [&](const Place &p) { return orZero(p, truthAt(bentPoint(p[0], p[1]))); })
            .add("lon", [&](const Place &p) { return orZero(p, bentPoint(p[0], p[1]).x()); })
            .add("lat", [&](const Place &p) { return orZero(p, bentPoint(p[0], p[1]).y()); });
        checkTruth(u"holed.nc"_s, {bentPoint(5, 30), bentPoint(12, 17), bentPoint(17, 25)});
        QCOMPARE_GT(colored(u"holed.nc"_s).plate().bounds().bottom, 19);
    }

    void aRotatedPoleAndAProjectionAreFollowed()
    {
        // With the pole at 40°N 170°W, the grid's origin is at 50°N 10°E, and its meridian is the true one.
        NetCdfWriter(u"rotated.nc"_s, {{"rlat", 21, "degrees", -10}, {"rlon", 21, "degrees", -10}})
            .add("v", [](const Place &p) { return p[1] == 10 ? truthAt({10, 40.0 + p[0]}) : -3; })
            .tell("v", {{"grid_mapping", "pole"}})
            .along({})
            .add("pole", {}, NC_INT, {{"grid_north_pole_latitude", 40}, {"grid_north_pole_longitude", -170}})
            .tell("pole", {{"grid_mapping_name", "rotated_latitude_longitude"}});
        checkTruth(u"rotated.nc"_s, {{10, 42}, {10, 50}, {10, 57}});

        constexpr double radius = 6378137;
        const auto degreesAt = [](QPointF meters) {
            return QPointF(qRadiansToDegrees(meters.x() / radius), qRadiansToDegrees(std::atan(std::sinh(meters.y() / radius))));
        };
        const auto metersAt = [](QPointF place) { return QPointF(1e6 + 1e5 * place.x(), 8e6 - 1e5 * place.y()); };
        NetCdfWriter(u"mercator.nc"_s, {{"y", 20, "km", 7950, -100}, {"x", 30, "km", 1550, 100}})
            .add("v", [&](const Place &p) { return truthAt(degreesAt(metersAt({p[1] + 0.5, p[0] + 0.5}))); })
            .tell("v", {{"grid_mapping", "map"}})
            .along({})
            .add("map", {}, NC_INT, {{"earth_radius", radius}, {"standard_parallel", 0}, {"false_easting", 500}})
            .tell("map", {{"grid_mapping_name", "mercator"}});
        writeGeoTiff("mercator.tif", 3857, {1e6, 1e5, 0, 8e6, 0, -1e5}, [&](QPointF place) { return truthAt(degreesAt(metersAt(place))); });
        for (const QString &file : {u"mercator.nc"_s, u"mercator.tif"_s}) {
            checkTruth(file, {{11, 56}, {33, 49}, {20, 52}});
        }
        writeGeoTiff("south-up.tif", 4326, {-30, 1, 0, -20, 0, 1},
                     [](QPointF place) { return place.x() < 5 ? -99 : truthAt(place + QPointF(-30, -20)); });
        checkTruth(u"south-up.tif"_s, {{-20, -18}, {-3, -2}});
        QVERIFY(std::isnan(shownAt(FieldSeries(colored(u"south-up.tif"_s)), {-28, -10})));
    }

    void axesAreFoundInAnyOrderAndSpacing()
    {
        constexpr std::array latitudes{-60.0, -58.0, -55.0, -50.0, -40.0, -20.0, 0.0, 30.0};
        constexpr std::array longitudes{0.0, 4.0, 8.0, 344.0, 348.0, 352.0, 356.0};
        NetCdfWriter(u"mixed.nc"_s, {{"a", 7}, {"when", 3, "days since 2001-01-01"}, {"b", 8}, {"z", 2, "hPa", 900, -100}}, NC_NETCDF4)
            .along({0})
            .add("a", [&](const Place &p) { return longitudes.at(p[0]); })
            .tell("a", {{"standard_name", "longitude"}})
            .along({2})
            .add("b", [&](const Place &p) { return latitudes.at(p[0]); })
            .tell("b", {{"units", "degreesN"}})
            .enter("model")
            .enter("air")
            .along({3, 0, 1, 2})
            .add("v", [&](const Place &p) { return truthAt({longitudes.at(p[1]), latitudes.at(p[3])}) + p[0] + p[2]; });
        for (const QString &address : {u"mixed.nc"_s, u"mixed.nc:model/air/v"_s, u"mixed.nc:/model/air/v"_s, u"mixed.nc:v"_s}) {
            checkTruth(address, {{-14, -57}, {6, -30}, {-2, 15}});
        }
        QCOMPARE(captionOf(colored(u"mixed.nc"_s), 2), u"2001-01-03 (frame 3 of 3), z: 900 hPa"_s);
    }

    void proportionsAreTrue()
    {
        NetCdfWriter(u"north.nc"_s, {{"lat", 10, "degrees_north", 55.5}, {"lon", 10, "degrees_east", 0, 4}}).add("v", [](const Place &p) {
            return p[0];
        });
        QCOMPARE(m_field.picture("--color north.nc --no-legend").size(), QSize(1024, 512));
        NetCdfWriter(u"field.nc"_s, {{"y", 10, "m", 0, 4000}, {"x", 10, "km"}}).add("v", [](const Place &p) { return p[0]; });
        QCOMPARE(m_field.picture("--color field.nc --no-legend").size(), QSize(256, 1024));
    }

    void componentsAlongTheGridAreTurned()
    {
        // The grid's x runs to the northeast.
        NetCdfWriter(u"slanted.nc"_s, {{"j", 20}, {"i", 20}})
            .add("lon", [](const Place &p) { return 0.1 * (p[1] - p[0]); })
            .add("lat", [](const Place &p) { return 0.1 * (p[1] + p[0]); })
            .add("u", [](const Place &) { return 1; })
            .add("east", [](const Place &) { return 1; })
            .add("v", [](const Place &) { return 0; })
            .tell("u", {{"standard_name", "sea_water_x_velocity"}});
        const auto degreesOf = [&](const QByteArray &vector) {
            return stripeDegrees(m_field.picture("--no-legend --size 256 --zoom 3 --orientation slanted.nc:" + vector), {});
        };
        QCOMPARE_LT(std::abs(degreesOf("u,v") - 45), 5);
        QCOMPARE_LT(std::abs(degreesOf("east,v")), 5);
    }

    void longitudesMatchWhereverTheyBegin()
    {
        NetCdfWriter(u"western.nc"_s, {m_lat, {"lon", 36, "degrees_east", -175, 10}}).add("v", [](const Place &p) {
            return truthAt({-175.0 + 10 * p[1], -85.0 + 10 * p[0]});
        });
        const QByteArray call = "--no-legend --size 180x90 --frequency world.nc --color ";
        QCOMPARE_LT(meanDifference(m_field.picture(call + "western.nc"), m_field.picture(call + "world.nc")), 0.01);
    }

    void aBaseLiesUnderItsOwnPlace()
    {
        // The base is in radians, and high only north of 40°N and east of 180°.
        const double degree = std::numbers::pi / 180;
        NetCdfWriter(u"high.nc"_s, {{"lat", 180, "radians", -89.5 * degree, degree}, {"lon", 360, "radians", 0.5 * degree, degree}})
            .add("v", [](const Place &p) { return p[0] >= 130 && p[1] >= 180 ? 1 : -1; });
        const QImage picture = m_field.picture("--color bent.nc --base high.nc --no-legend");
        const auto isHigh = [&](int x, int y) { return qGray(picture.pixel(x, y)) < 135; };
        QVERIFY(isHigh(picture.width() - 9, 9));
        QVERIFY(!isHigh(9, 9) && !isHigh(9, picture.height() - 9) && !isHigh(picture.width() - 9, picture.height() - 9));
    }

    void aCoastLiesOverTheData()
    {
        const QByteArray call = "--color world.nc --no-legend --size 3600x1800";
        const QImage bare = m_field.picture(call);
        const QImage coast = m_field.picture(call + " --coast dateline.geojson");
        QCOMPARE_LT(qGray(coast.pixel(1780, 390)), qGray(bare.pixel(1780, 390)) - 50);
        QCOMPARE_LT(qGray(coast.pixel(1810, 400)), qGray(bare.pixel(1810, 400)) - 50);
        QCOMPARE(coast.pixel(1800, 390), bare.pixel(1800, 390));
    }

    void aFigureSaysWhereAndWhen()
    {
        QCOMPARE(captionOf(colored(u"may.nc"_s), 0), u"1999-05-01"_s);
        const QMargins margins = Figure(colored(u"may.nc"_s)).margins();
        const QImage figure = m_field.picture("--color may.nc");
        const QRect inner({margins.left(), margins.top()}, QSize(938, 469));
        QCOMPARE(figure.copy(inner), m_field.picture("--color may.nc --no-legend --size 938x469"));
        const auto differs = [&](const QByteArray &call, const QRect &part) {
            return m_field.picture(call).copy(part) != figure.copy(part);
        };
        const QRect heading(0, 0, 400, inner.top() - 9);
        const QRect below(inner.bottomLeft() + QPoint(0, 3), QSize(inner.width(), 18));
        const QRect beside(0, inner.top(), inner.left() - 3, inner.height());
        QVERIFY(differs("--color june.nc", heading) && differs("--color may.nc --title Rain", heading));
        QVERIFY(!differs("--color june.nc", below) && !differs("--color june.nc", beside));
        QVERIFY(differs("--color may.nc --zoom 4", below) && differs("--color may.nc --zoom 4", beside));
    }

    void aSmallFigureKeepsItsDateAndLosesItsAxes()
    {
        const QImage figure = m_field.picture("--color may.nc --size 320x140");
        QCOMPARE(figure.size(), QSize(320, 140));
        const QRect heading(0, 0, 320, 24);
        QVERIFY(m_field.picture("--color june.nc --size 320x140").copy(heading) != figure.copy(heading));
        const QSize inner(320, 140 - heading.height() - fieldLegendHeight(colored(u"may.nc"_s)));
        QCOMPARE(figure.copy({heading.bottomLeft() + QPoint(0, 1), inner}),
                 m_field.picture("--color may.nc --no-legend --size 320x" + QByteArray::number(inner.height())));
    }

    void theKeyHasThePicturesColors()
    {
        for (const QByteArray more :
             {"", " --frequency vortex.nc:u", " --orientation vortex.nc:u,v", " --frequency vortex.nc:u --orientation vortex.nc:u,v"}) {
            const QByteArray call = "--color vortex.nc:north" + more;
            const QImage picture = m_field.picture(call + " --no-legend --size 300");
            const QImage sheet = m_field.picture(call + " --size 700");
            const QImage key = sheet.copy(12, sheet.height() - 74, sheet.width() - 24, 44).convertToFormat(QImage::Format_RGB32);
            const std::span colors(reinterpret_cast<const QRgb *>(key.constBits()), key.width() * key.height());
            int far = 0;
            for (int i = 0; i < 900; ++i) {
                far += std::ranges::none_of(colors, [pixel = picture.pixel(i % 30 * 10, i / 30 * 10)](QRgb color) {
                    return std::hypot(qRed(color) - qRed(pixel), qGreen(color) - qGreen(pixel), qBlue(color) - qBlue(pixel)) < 12;
                });
            }
            QVERIFY2(far < 9, QByteArray(call + ": " + QByteArray::number(far)).constData());
        }
    }

    /// The matrices are from "A Physiologically-based Model for Simulation of Color Vision Deficiency", for linear RGB.
    void colorBlindReadersCanReadTheScales()
    {
        using Matrix = std::array<double, 9>;
        for (const Matrix &m : {Matrix{0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
                                Matrix{0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
                                Matrix{1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}}) {
            const auto seen = [&](ColorScale scale, int eighth) {
                const Rgb c = fromPixel(shadesOf(scale)[eighth * 128]);
                const auto row = [&](int i) {
                    return fromLinear(std::clamp(m[i] * toLinear(c.r) + m[i + 1] * toLinear(c.g) + m[i + 2] * toLinear(c.b), 0.0, 1.0));
                };
                return Rgb{row(0), row(3), row(6)};
            };
            for (int one = 0; one < 8; ++one) {
                QCOMPARE_GT(luminance(seen(ColorScale::Sequential, one)), 1.05 * luminance(seen(ColorScale::Sequential, one + 1)));
                for (int other = one + 1; other <= 8; ++other) {
                    const Rgb a = seen(ColorScale::Diverging, one);
                    const Rgb b = seen(ColorScale::Diverging, other);
                    QCOMPARE_GT(std::hypot(a.r - b.r, a.g - b.g, a.b - b.b), 0.1);
                }
            }
        }
    }

    void aDivergingScaleIsWhiteAtZeroAndNotInGaps()
    {
        NetCdfWriter(u"lopsided.nc"_s, {{"y", 2}, {"x", 9}}).add("v", [](const Place &p) { return p[1] == 5 ? NAN : p[1] - 2.0; });
        const QImage picture = m_field.picture("--color lopsided.nc --color-scale diverging --no-legend --size 81x18");
        QCOMPARE(picture.pixel(22, 9), 0xFFFFFFFF);
        QVERIFY(qIsGray(picture.pixel(49, 9)) && qGray(picture.pixel(49, 9)) < 200);
    }

    void thePageTellsTheValuesUnderThePointer()
    {
        FieldPage page;
        page.resize(1000, 700);
        showAndActivate(page);
        press(page, "openColor", {Qt::Key_Space});
        answerFileDialog(page, m_profile.path(u"cape.nc"_s));
        QVERIFY(eventually([&] { return !widget(page, "work").isVisible(); }));
        showAndActivate(page);
        pictureOf(page, "fieldLegend");
        const QRect picture = pictureOf(page, "field").rect() - Figure(colored(u"cape.nc"_s)).margins();
        QTest::mouseMove(page.windowHandle(), widget(page, "field").mapTo(&page, picture.center() + QPoint(9, -9)));
        QCOMPARE(find<QLabel>(page, "readout").text(), u"33°S, 20°E\nv: 1"_s);
        const FieldSeries bent(colored(u"bent.nc"_s));
        QCOMPARE(describeFieldsAt({50, 50}, bent, {.center = bent.plate().pointOf({10.5, 20.5})}, {100, 100}).section(u'\n', 0, 0),
                 u"34.4°N, 162°W"_s);
    }

    void aFileCannotLeadToAnother()
    {
        Tripwire bait(m_profile.path(u"secret"_s), QByteArray(64, 0));
        const QByteArray secret = QFile::encodeName(bait.path);
        const std::array<hsize_t, 2> sides{4, 4};
        for (const QByteArray name : {"link.nc", "stored.nc", "virtual.nc"}) {
            const hid_t file = H5Fcreate(name.constData(), H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
            const hid_t space = H5Screate_simple(2, sides.data(), nullptr);
            const hid_t creation = H5Pcreate(H5P_DATASET_CREATE);
            QVERIFY(0 <= (name == "link.nc"         ? H5Lcreate_external(secret.constData(), "/", file, "far", H5P_DEFAULT, H5P_DEFAULT)
                              : name == "stored.nc" ? H5Pset_external(creation, secret.constData(), 0, 64)
                                                    : H5Pset_virtual(creation, space, secret.constData(), "v", space)));
            H5Dclose(H5Dcreate2(file, "v", H5T_NATIVE_FLOAT, space, H5P_DEFAULT, creation, H5P_DEFAULT));
            H5Pclose(creation);
            H5Sclose(space);
            H5Fclose(file);
            bait.isTripped();
            QVERIFY(m_field.run("--color " + name).err.contains("keeps data in other files"));
            QVERIFY(!bait.isTripped());
        }
        for (const QByteArray &address : QByteArrayList{bait.url() + "/a.nc:v", "/vsicurl/" + bait.url() + "/a.tif"}) {
            QVERIFY(m_field.run("--color " + address).err.contains("only local files"));
        }
        QVERIFY(!bait.isTripped());
        readFile(bait.path, 64);
        QVERIFY(bait.isTripped());
    }

    void refuses_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("--color year-2000.nc --frequency year-2020.nc") << 1 << "has 2020-07-01 to 2020-07-03, and"_ba;
        QTest::newRow("--color year-2020.nc --frequency year-2000.nc") << 1 << "has 2000-01-01 to 2000-01-03, and"_ba;
        QTest::newRow("--color may.nc --frequency june.nc") << 1 << "differ in their dates"_ba;
        QTest::newRow("--color cells.nc") << 1 << "unstructured grid"_ba;
        QTest::newRow("--color scattered.nc") << 1 << "not neighbors on the globe"_ba;
        QTest::newRow("--color bent.nc --base cape.nc") << 1 << "does not lie under the field"_ba;
        QTest::newRow("--color plan.nc --base world.nc") << 1 << "does not lie under the field"_ba;
        QTest::newRow("--color bare.nc --base world.nc") << 1 << "has no coordinates"_ba;
        QTest::newRow("--color plan.nc --coast dateline.geojson") << 1 << "no longitudes and latitudes"_ba;
        QTest::newRow("--color weather.grb") << 1 << "GRIB"_ba;
        QTest::newRow("--color dateline.geojson") << 1 << "GeoJSON"_ba;
        QTest::newRow("--color world.nc:group/v") << 1 << "has no variable"_ba;
        QTest::newRow("--color world.nc --color-scale jet") << 2 << "sequential"_ba;
    }

    void refuses()
    {
        m_field.checkRefusal();
    }
};

QTEST_MAIN(PlacementTest)

#include "placementtest.moc"
