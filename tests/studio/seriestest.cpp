// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldlegend.h"
#include "studio/fieldpage.h"
#include "support/files.h"
#include "tests/harness/driver.h"
#include "tests/harness/gridfiles.h"
#include "tests/studio/picturecommand.h"
#include "tests/textures/spectrum.h"

#include <QComboBox>
#include <QDialog>
#include <QSlider>

using namespace Scenery;
using namespace Scenery::Testing;
using namespace Qt::StringLiterals;

namespace
{

using Place = std::vector<int>;

/// A cell of COADS, straight from libnetcdf. Its rows run from 89° S, and its columns from 21° E, both in steps of 2°.
double coadsAt(const char *name, int month, int latitude, int longitude)
{
    int file = 0;
    int variable = 0;
    double value = 0;
    const std::array index{std::size_t(month - 1), std::size_t((latitude + 89) / 2), std::size_t((longitude - 21) / 2)};
    checkNetCdf(nc_open(coadsPath, NC_NOWRITE, &file));
    checkNetCdf(nc_inq_varid(file, name, &variable));
    checkNetCdf(nc_get_var1_double(file, variable, index.data(), &value));
    nc_close(file);
    return value;
}

/// The texture, from the HSV value that it gives to a color at full brightness.
std::vector<float> intensities(const QImage &picture)
{
    std::vector<float> plane;
    plane.reserve(picture.width() * picture.height());
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
        plane.push_back((toHsv(fromPixel(picture.pixel(i % picture.width(), i / picture.width()))).v - 0.6) / 0.4);
    }
    return plane;
}

/// Where a reader finds the color on a legend's last strip, from 0 to 1. The texture's brightness is left aside.
double shareOnLegend(const QImage &sheet, QRgb color)
{
    constexpr int margin = 12;
    const auto distance = [&](int x) {
        const Rgb one = fromPixel(color);
        const Rgb other = fromPixel(sheet.pixel(x, sheet.height() - 50));
        const double value = toHsv(one).v;
        const double otherValue = toHsv(other).v;
        return std::hypot(one.r / value - other.r / otherValue, one.g / value - other.g / otherValue, one.b / value - other.b / otherValue);
    };
    int best = margin;
    for (int x = margin; x < sheet.width() - margin; ++x) {
        best = distance(x) < distance(best) ? x : best;
    }
    return (best - margin) / (sheet.width() - 2 * margin - 1.0);
}

/// Hills that move right by 2 cells and down by 1 in each step.
double driftingHills(const Place &place)
{
    const double x = place[2] - 2 * place[0];
    const double y = place[1] - place[0];
    return 0.55 + 0.1 * std::sin(x / 5) + 0.1 * std::sin(y / 4) + 0.05 * std::sin((x + y) / 7);
}

}

/// Fields from NetCDF files: their values, their gaps and their frames.
class SeriesTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PictureCommand m_field{"field"};
    BackdropRenderer m_renderer{RendererChoice::Cpu};
    const QByteArray m_weather = "--frequency coads.cdf:WSPD --orientation coads.cdf:UWND,VWND --color coads.cdf:SST";

    QImage small(const QByteArray &call) const
    {
        return m_field.picture(call + " --no-legend --size 120x80");
    }

    /// The film's pictures, which are then deleted.
    QList<QImage> film(const QByteArray &call) const
    {
        m_field.picture(call + " --no-legend -o film{n}.png");
        QList<QImage> pictures;
        for (QString name; QFile::exists(name = u"film%1.png"_s.arg(pictures.size() + 1)); QFile::remove(name)) {
            pictures.append(QImage(name));
        }
        return pictures;
    }

    static void choose(QWidget &page, const QList<std::pair<const char *, QString>> &items)
    {
        QVERIFY(eventually([&] { return page.findChild<QDialog *>("choices") != nullptr; }));
        for (const auto &[name, text] : items) {
            auto &box = find<QComboBox>(page, name);
            box.setCurrentText(text);
            QCOMPARE(box.currentText(), text);
        }
        page.findChild<QDialog *>("choices")->accept();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(QDir::setCurrent(m_profile.path()));
        for (const auto &[path, link] :
             {std::pair{coadsPath, u"coads.cdf"_s}, {reliefPath, u"relief.cdf"_s}, {oceanAtlasPath, u"atlas.nc"_s}}) {
            QVERIFY2(QFile::exists(QFile::decodeName(path)), "the package ferret-datasets is missing");
            QVERIFY(QFile::link(QFile::decodeName(path), link));
        }
        NetCdfWriter(u"hills.nc"_s, {{"time", 6}, {"y", 64}, {"x", 64}}).add("hills", driftingHills);
        const auto one = [](const Place &) { return 1; };
        NetCdfWriter(u"west.nc"_s, {{"time", 2}, {"lat", 90, "degrees_north", -89, 2}, {"lon", 180, "degrees_east", -178, 2}})
            .add("v", one);
        NetCdfWriter(u"short.nc"_s, {{"time", 2}, {"y", 90}, {"x", 180}}).add("v", one).add("empty", {});
        NetCdfWriter(u"huge.nc"_s, {{"y", 5000}, {"x", 5000}}, NC_NETCDF4).add("v", {});
        writeFile(u"cut.cdf"_s, readFile(u"coads.cdf"_s, 1 << 24).chopped(1));
        writeFile(u"header.cdf"_s, readFile(u"coads.cdf"_s, 1 << 24).first(300));
        writeFile(u"text.nc"_s, "1,2\n3,4\n");
    }

    void coadsIsReadBack_data()
    {
        QTest::addColumn<int>("month");
        QTest::addColumn<int>("latitude");
        QTest::addColumn<int>("longitude");
        QTest::newRow("monsoon in the Arabian Sea") << 7 << 13 << 57;
        QTest::newRow("the same in winter") << 1 << 13 << 57;
        QTest::newRow("southeast trades") << 7 << -15 << 91;
        QTest::newRow("North Atlantic westerlies") << 1 << 51 << 331;
        QTest::newRow("northeast trades") << 4 << 15 << 201;
        QTest::newRow("off Kamchatka") << 10 << 49 << 165;
    }

    void coadsIsReadBack()
    {
        QFETCH(int, month);
        QFETCH(int, latitude);
        QFETCH(int, longitude);
        const QByteArray call = m_weather + " --frequency-range 0,20 --color-range -5,35 --zoom 10000"
            + u" --frame %1 --center %2,%3"_s.arg(month).arg((longitude - 20) / 2.0).arg((90 - latitude) / 2.0).toLatin1();
        const QImage sheet = m_field.picture(call + " --size 600x700");
        Spectrum spectrum;
        for (const QByteArray seed : {"0", "1"}) {
            const QImage picture = m_field.picture(call + " --no-legend --size 600x256 --seed " + seed);
            spectrum.add(intensities(picture.copy(44, 0, Spectrum::side, Spectrum::side)));
            spectrum.add(intensities(picture.copy(300, 0, Spectrum::side, Spectrum::side)));
        }
        const auto file = [&](const char *name) { return coadsAt(name, month, latitude, longitude); };
        const double octaves = std::log2(spectrum.dominantWavelength() / (4 * std::pow(10, 1 - file("WSPD") / 20)));
        const double degrees = std::remainder(spectrum.degrees() - std::atan2(file("VWND"), file("UWND")) * 180 / std::numbers::pi, 180);
        const double kelvins = -5 + 40 * shareOnLegend(sheet, sheet.pixel(300, 128)) - file("SST");
        qInfo("off by %.2f octaves, %.1f degrees and %.2f K", octaves, degrees, kelvins);
        QCOMPARE_LT(std::abs(octaves), 0.3);
        QCOMPARE_LT(std::abs(degrees), 5);
        QCOMPARE_LT(std::abs(kelvins), 0.3);
    }

    void everyWayToStoreAGridGivesOnePicture()
    {
        const auto heat = [](int north, int east) { return north == 1 && east == 2 ? NAN : 2.5 * north + 0.5 * east; };
        const auto withGap = [&](double gap) {
            return [=](const Place &p) { return std::isnan(heat(p[0], p[1])) ? gap : heat(p[0], p[1]); };
        };
        const auto packed = [&](const Place &p) { return std::isnan(heat(p[0], p[1])) ? -99 : (heat(p[0], p[1]) - 3) * 4; };
        const NetCdfWriter::Dimension lat{"lat", 4, "degrees_north", -30, 20};
        const NetCdfWriter::Dimension lon{"lon", 6, "degrees_east", 0, 20};
        NetCdfWriter(u"plain.nc"_s, {lat, lon})
            .add("nan", withGap(NAN))
            .add("fill", withGap(-7), NC_FLOAT, {{"_FillValue", -7}})
            .add("missing", withGap(-1e34), NC_FLOAT, {{"missing_value", -1e34}})
            .add("unwritten", withGap(NC_FILL_FLOAT))
            .add("invalid", withGap(50), NC_DOUBLE, {{"valid_max", 40}})
            .add("packed", packed, NC_SHORT, {{"scale_factor", 0.25}, {"add_offset", 3}, {"_FillValue", -99}});
        NetCdfWriter(u"southward.nc"_s, {{"time", 1}, {"lat", 4, "degrees_north", 30, -20}, lon}, NC_NETCDF4).add("v", [&](const Place &p) {
            return heat(3 - p[1], p[2]);
        });
        NetCdfWriter(u"turned.nc"_s, {{"lon", 6, "degree_E", 100, -20}, lat}, NC_64BIT_DATA).add("v", [&](const Place &p) {
            return heat(p[1], 5 - p[0]);
        });

        const QImage expected = small("--color-range 0,10 --color plain.nc:nan");
        QVERIFY(qRed(expected.pixel(110, 10)) > 2 * qBlue(expected.pixel(110, 10)));
        QVERIFY(qBlue(expected.pixel(10, 70)) > 2 * qRed(expected.pixel(10, 70)));
        QCOMPARE(expected.pixel(50, 50), 0xFFFFFFFF);
        // The gap must not tint its neighbors. The next row, which is half a pixel near, can change the last bit.
        QCOMPARE_LE(meanDifference(expected.copy(37, 50, 1, 1), expected.copy(30, 50, 1, 1)), 1);
        for (const char *address : {"plain.nc:fill", "plain.nc:missing", "plain.nc:unwritten", "plain.nc:invalid", "plain.nc:packed",
                                    "southward.nc", "turned.nc:v"}) {
            QVERIFY2(small("--color-range 0,10 --color "_ba + address) == expected, address);
        }
    }

    void everyFormatIsRefusedWithoutItsLastByte()
    {
        for (const int format : {0, NC_64BIT_OFFSET, NC_64BIT_DATA, NC_NETCDF4}) {
            for (const bool isUnlimited : {false, true}) {
                // The short numbers of the first variable need padding.
                NetCdfWriter(u"whole.nc"_s, {{.name = "t", .size = 3, .isUnlimited = isUnlimited}, {"y", 3}, {"x", 3}}, format)
                    .add(
                        "a", [](const Place &) { return 1; }, NC_SHORT)
                    .add("b", driftingHills);
                QCOMPARE(netCdfVariables(u"whole.nc"_s, 2), (QStringList{u"a"_s, u"b"_s}));
                writeFile(u"less.nc"_s, readFile(u"whole.nc"_s, 1 << 20).chopped(1));
                const Outcome outcome = m_field.run("--color less.nc:a");
                QVERIFY2(outcome.status == 1 && outcome.err.contains("truncated"), outcome.err.constData());
            }
        }
    }

    void aNameThatLooksLikeAUrlIsALocalPath()
    {
        const QString url = "file://"_L1 + m_profile.path(u"absent.nc#mode=bytes"_s);
        m_profile.write(url, readFile(u"hills.nc"_s, 1 << 20));
        QCOMPARE(small("--color " + url.toUtf8() + ":hills"), small("--color hills.nc"));
    }

    void gapsShowTheBase()
    {
        const QByteArray call = "--color coads.cdf:SST --no-legend --size 360x180";
        const auto at = [](const QImage &map, int latitude, int longitude) { return map.pixel(longitude - 20, 90 - latitude); };
        const QImage bare = m_field.picture(call + " --dark");
        QCOMPARE(at(bare, 33, 88), toPixel(Tone::breeze(true).background));
        const QImage relief = m_field.picture(call + " --dark --base relief.cdf:ROSE");
        QCOMPARE(at(relief, 0, 200), at(bare, 0, 200));
        // Tibet, the Amazon, and the sea under the Arctic's ice.
        QCOMPARE_GT(qGray(at(relief, 33, 88)), qGray(at(relief, -4, 297)) + 30);
        QCOMPARE_GT(qGray(at(relief, -4, 297)), qGray(at(relief, 88, 200)) + 20);

        // This base begins at the date line, and only its western half is high.
        NetCdfWriter(u"halves.nc"_s, {{"lat", 18, "degrees_north", 85, -10}, {"lon", 36, "degrees_east", -175, 10}})
            .add("v", [](const Place &p) { return p[1] < 18 ? 1 : -1; });
        const QImage halves = m_field.picture(call + " --base halves.nc");
        QVERIFY(qGray(at(halves, -4, 297)) < 135 && qGray(at(halves, 33, 88)) > 235);
        QImage green(2, 2, QImage::Format_RGB32);
        green.fill(Qt::green);
        QVERIFY(green.save(u"green.png"_s));
        QCOMPARE(at(m_field.picture(call + " --base green.png"), 33, 88), 0xFF00FF00);
    }

    void titlesUnitsAndTimesComeFromTheFile()
    {
        FieldData heat = readField({u"coads.cdf"_s, {u"SST"_s}});
        QCOMPARE(withUnits(heat.title, heat.units), u"SEA SURFACE TEMPERATURE (Deg C)"_s);
        QCOMPARE(heat.steps.describe(6), QLocale().monthName(7));
        heat.fitRange(6, 6, std::nullopt);
        QCOMPARE(ticksOf(heat.low, heat.high).at(2).label, u"10"_s);
        QCOMPARE(readField({u"atlas.nc"_s}, {.csv = {}, .level = 3}).level, u"ZAXLEVIT19: 30 METERS"_s);
        QVERIFY(small("--color atlas.nc --color-range -3,35 --level 19") != small("--color atlas.nc --color-range -3,35"));
        const Axis hours{u"time"_s, 2, {17'067'072, 17'067'078}, u"hours since 1-1-1 00:00:0.0"_s, {}};
        QCOMPARE(hours.describe(1), u"1948-01-01 06:00"_s);
        QVERIFY(m_field.run("--color coads.cdf:SST --color-range 0,20 --size 400").err.contains("beyond --color-range"));
    }

    void componentsMayComeFromTwoFiles()
    {
        QCOMPARE(small("--orientation coads.cdf:UWND --northward ./coads.cdf:VWND"), small("--orientation coads.cdf:UWND,VWND"));
        const FieldData::Values speeds = readField({u"coads.cdf"_s, {u"UWND"_s, u"VWND"_s}}).read(6);
        QCOMPARE(speeds->at(38 * 180 + 18), std::hypot(coadsAt("UWND", 7, 13, 57), coadsAt("VWND", 7, 13, 57)));
    }

    void theLegendMatchesThePicture_data()
    {
        QTest::addColumn<double>("ratio");
        QTest::addColumn<double>("zoom");
        QTest::addColumn<bool>("dark");
        QTest::newRow("plain") << 1.0 << 1.0 << false;
        QTest::newRow("zoomed") << 1.5 << 37.0 << true;
        QTest::newRow("dense") << 2.0 << 3.0 << true;
    }

    /// Stripes that cross a line are counted, in the picture and around the same value on the legend.
    void theLegendMatchesThePicture()
    {
        QFETCH(double, ratio);
        QFETCH(double, zoom);
        QFETCH(bool, dark);
        const Medium medium{ratio, Tone::breeze(dark)};
        FieldSet fields;
        fields.frequency = FieldData::of({}, {2, 1}, {0.6, 0.6});
        fields.orientation = FieldData::of({}, {2, 1}, {1, 1});
        const auto spacingIn = [](const QImage &part) {
            const std::vector<float> plane = intensities(part);
            int rises = 0;
            for (std::size_t i = 1; i < plane.size(); ++i) {
                rises += plane[i - 1] < 0.8 && plane[i] >= 0.8;
            }
            return 1.0 * plane.size() / rises;
        };
        const QImage legend = drawFieldLegend(fields, 6024, medium, m_renderer);
        const double onLegend = spacingIn(legend.copy(QRect(QPoint(3312, 28) * ratio, QSize(600, 40) * ratio)));
        const double inPicture =
            spacingIn(drawFields(FieldSeries(fields), {.zoom = zoom, .medium = medium}, QSize(400, 200) * ratio, m_renderer));
        QCOMPARE_LT(std::abs(onLegend / inPicture - 1), 0.1);
        QCOMPARE_LT(std::abs(inPicture / ratio / 10 - 1), 0.2);
        QCOMPARE(legend.size(), QSize(6024, fieldLegendHeight(fields)) * ratio);
        QCOMPARE(legend.pixel(1, 1), toPixel(medium.tone.background));
        const QImage title = legend.copy(QRect(QPoint(12, 6) * ratio, QSize(70, 20) * ratio));
        const std::vector<float> ink = intensities(title);
        QCOMPARE_GT(std::ranges::max(ink) - std::ranges::min(ink), 1.5);
    }

    /// The hills move by (2, 1) pixels from picture to picture, and so must the noise, also while one layer hands over to the next.
    void theNoiseMovesWithTheData()
    {
        const auto changes = [&](const QByteArray &more) {
            const QList<QImage> pictures = film("--frequency hills.nc --frequency-range 0,1 --frames 1-6 --subframes 8 --size 512" + more);
            const QRect inner(128, 128, 256, 256);
            std::vector<double> each;
            for (qsizetype i = 1; i < pictures.size(); ++i) {
                each.push_back(meanDifference(pictures[i - 1].copy(inner), pictures[i].copy(inner.translated(2, 1))));
            }
            return each;
        };
        const std::vector<double> carried = changes("");
        const std::vector<double> still = changes(" --no-flow");
        QCOMPARE(carried.size(), 40U);
        const double ratio = std::reduce(carried.begin(), carried.end()) / std::reduce(still.begin(), still.end());
        qInfo("along the motion, a frame changes %.2f times as much with flow; at worst by %.1f, against at least %.1f without", ratio,
              std::ranges::max(carried), std::ranges::min(still));
        QCOMPARE_LT(ratio, 0.25);
        QCOMPARE_LT(std::ranges::max(carried), std::ranges::min(still) / 2);
    }

    void stripesCanShowTheFlow()
    {
        Spectrum spectrum;
        spectrum.add(
            intensities(m_field.picture("--frequency hills.nc --frequency-range 0,1 --flow-orientation --no-legend --size 256 --zoom 2")));
        QCOMPARE_LT(std::abs(spectrum.degrees() + 26.6), 5);
    }

    /// A pop would be as large as the change to another noise.
    void realDataDoesNotPop()
    {
        const QByteArray call = m_weather + " --frequency-range 0,16 --color-range -5,35 --size 360x180";
        const QList<QImage> pictures = film(call + " --frames 1-6 --subframes 24");
        QCOMPARE(pictures.size(), 121);
        QCOMPARE_LT(meanDifference(pictures.first(), m_field.picture(call + " --no-legend")), 0.01);
        const double pop = meanDifference(pictures.first(), m_field.picture(call + " --no-legend --seed 1"));
        double worst = 0;
        for (qsizetype i = 1; i < pictures.size(); ++i) {
            worst = std::max(worst, meanDifference(pictures[i - 1], pictures[i]));
        }
        qInfo("the greatest change is %.2f of a pop", worst / pop);
        QCOMPARE_LT(worst, pop / 3);
    }

    void gpuDrawsTheSameFilm()
    {
        const QByteArray call = m_weather + " --frames 2-3 --size 360x180 --renderer ";
        QCOMPARE_LT(meanDifference(film(call + "gpu").value(1), film(call + "cpu").value(1)), 0.1);
    }

    void thePagePlaysAndExports()
    {
        FieldPage page;
        page.resize(900, 600);
        showAndActivate(page);
        press(page, "openNetCdf", {Qt::Key_Space});
        answerFileDialog(page, m_profile.path(u"coads.cdf"_s));
        choose(page, {{"variable0", u"WSPD"_s}, {"variable1", u"UWND"_s}, {"variable2", u"VWND"_s}, {"variable3", u"SST"_s}});
        auto &slider = find<QSlider>(page, "frame");
        QVERIFY(eventually([&] { return slider.isEnabled(); }));
        showAndActivate(page);
        pictureOf(page, "fieldLegend");
        const QRect heading(0, 0, 300, 50);
        const QImage january = pictureOf(page, "field").copy(heading);
        press(page, "frame", {Qt::Key_End, Qt::Key_PageDown});
        press(page, "play", {Qt::Key_Space});
        QVERIFY(eventually([&] { return slider.value() == slider.maximum(); }));
        QVERIFY(pictureOf(page, "field").copy(heading) != january);

        const QImage december = pictureOf(page, "field");
        press(page, "exportFrames", {Qt::Key_Space});
        choose(page, {{"firstFrame", "11: "_L1 + QLocale().monthName(11)}});
        QVERIFY(QDir().mkdir(u"film"_s));
        answerFileDialog(page, m_profile.path(u"film"_s));
        QVERIFY(eventually([&] { return noticeOf(page).contains("2 pictures"_L1); }));
        QCOMPARE(meanDifference(QImage(u"film/frame-2.png"_s).copy(december.rect()), december), 0);
    }

    void refuses_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("--color coads.cdf:RAIN") << 1 << "It has: SST, AIRT"_ba;
        QTest::newRow("--color coads.cdf") << 1 << "several variables"_ba;
        QTest::newRow("--color absent.nc:SST") << 1 << "absent.nc"_ba;
        QTest::newRow("--color text.nc:SST") << 1 << "not a NetCDF file"_ba;
        QTest::newRow("--color cut.cdf:SST --frames 1-12 -o out{n}.png") << 1 << "truncated"_ba;
        QTest::newRow("--color header.cdf:SST") << 1 << "truncated"_ba;
        QTest::newRow("--color huge.nc") << 1 << "at most"_ba;
        QTest::newRow("--color short.nc:empty") << 1 << "nothing but gaps"_ba;
        QTest::newRow("--color coads.cdf:SST --frequency relief.cdf") << 1 << "differ in size"_ba;
        QTest::newRow("--color coads.cdf:SST --frequency west.nc") << 1 << "differ in their coordinates"_ba;
        QTest::newRow("--color coads.cdf:SST --frequency short.nc:v") << 1 << "differ in their frames"_ba;
        QTest::newRow("--color coads.cdf:SST --base text.nc") << 1 << "neither a picture"_ba;
        QTest::newRow("--color coads.cdf:SST --frame 13") << 2 << "from 1 to 12"_ba;
        QTest::newRow("--color coads.cdf:SST --frames 3-13 -o out{n}.png") << 2 << "within 1-12"_ba;
        QTest::newRow("--color coads.cdf:SST --frames 1-2") << 2 << "{n}"_ba;
        QTest::newRow("--color coads.cdf:SST --level 2") << 2 << "--frame picks it"_ba;
        QTest::newRow("--color atlas.nc --level 20") << 2 << "only 19 levels"_ba;
        QTest::newRow("--color relief.cdf --flow-orientation") << 2 << "no optical flow"_ba;
        QTest::newRow("--orientation coads.cdf:UWND,VWND --degrees") << 2 << "do not apply"_ba;
    }

    void refuses()
    {
        m_field.checkRefusal();
    }
};

QTEST_MAIN(SeriesTest)

#include "seriestest.moc"
