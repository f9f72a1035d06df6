// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regionmap.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <QtMath>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

#define NEEDS_EXAMPLES()                                                                                                                   \
    if (!QFile::exists(u"/etc/debian_version"_s)) {                                                                                        \
        QSKIP("This machine lacks Debian's packages.");                                                                                    \
    }                                                                                                                                      \
    QVERIFY2(qEnvironmentVariableIsSet("SCENERY_DATA"), "The real maps come from a package that “./run test” unpacks.");

namespace
{

/// A field with a pond that holds an island, a well, and two strips that belong together.
constexpr auto farm = R"({"type": "FeatureCollection", "features": [
    {"type": "Feature", "properties": {"name": "Field", "code": "01", "yield": 10}, "geometry": {"type": "Polygon", "coordinates":
        [[[0, 0], [600, 0], [600, 600], [0, 600]], [[100, 100], [400, 100], [400, 400], [100, 400]]]}},
    {"type": "Feature", "properties": {"name": "Well", "code": "02", "yield": 0}, "geometry": {"type": "Point", "coordinates": [5, 5]}},
    {"type": "Feature", "properties": {"name": "Île", "code": "03", "yield": 2.5}, "geometry": {"type": "Polygon", "coordinates":
        [[[200, 200], [300, 200], [300, 300], [200, 300]]]}},
    {"type": "Feature", "properties": {"name": "Strips", "code": "04", "yield": null}, "geometry": {"type": "MultiPolygon", "coordinates":
        [[[[700, 0], [720, 0], [720, 600], [700, 600]]], [[[820, 0], [840, 0], [840, 600], [820, 600]]]]}}]})";

QString example(const char *path)
{
    return qEnvironmentVariable("SCENERY_DATA") + "/python3-libpysal/usr/share/doc/python3-libpysal/examples/"_L1 + QLatin1StringView(path);
}

/// The pixels of a sheet that lie well inside each neighborhood, and their values, from the GeoJSON copy of the shapefile.
struct Neighborhoods {
    QList<QList<QPoint>> pixels;
    QList<double> values;

    Neighborhoods(const QRectF &map, const QString &column)
    {
        const QJsonArray features = QJsonDocument::fromJson(readFile(example("columbus/columbus.json"), 1 << 20))["features"_L1].toArray();
        QList<QPolygonF> outlines;
        QRectF all;
        for (const QJsonValue feature : features) {
            QPolygonF &outline = outlines.emplace_back();
            const QJsonArray ring = feature["geometry"_L1]["coordinates"_L1][0].toArray();
            for (const QJsonValue point : ring) {
                outline.append({point[0].toDouble(), -point[1].toDouble()});
            }
            all |= outline.boundingRect();
            values.append(feature["properties"_L1][column].toDouble());
        }
        const QTransform place = QTransform::fromTranslate(-all.x(), -all.y())
            * QTransform(map.width() / all.width(), 0, 0, map.height() / all.height(), map.x(), map.y());
        for (const QPolygonF &own : std::as_const(outlines)) {
            const QPolygonF outline = place.map(own);
            const QRect bounds = outline.boundingRect().toRect();
            QList<QPoint> &inside = pixels.emplace_back();
            for (QPoint at = bounds.topLeft(); at.y() < bounds.bottom();
                 at = at.x() < bounds.right() ? at + QPoint(3, 0) : QPoint(bounds.x(), at.y() + 3)) {
                const auto holds = [&](QPoint step) { return outline.containsPoint(at + 4 * step, Qt::OddEvenFill); };
                if (std::ranges::all_of(QList<QPoint>{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {0, 0}}, holds)) {
                    inside.append(at);
                }
            }
        }
    }

    /// Of five equal ranges.
    int classOf(qsizetype region) const
    {
        const auto [least, most] = std::ranges::minmax(values);
        return std::min(4, static_cast<int>(5 * (values[region] - least) / (most - least)));
    }
};

}

/// Regions from shapefiles and GeoJSON.
class ShapesTest : public QObject
{
    Q_OBJECT

    Outcome map(const QString &regions, const QByteArrayList &words, const QByteArray &input = {}) const
    {
        QFile::remove(m_output);
        return scenery(QByteArrayList{"map", "--regions", regions.toUtf8(), "-o", m_output.toUtf8()} + words, input);
    }

    /// Where the outline of Columbus lies on its sheet.
    static QRectF columbusRect()
    {
        return QRectF({14, 46}, RegionData({example("columbus/columbus.shp"), {}}).regions().size()).adjusted(2, 2, -2, -2);
    }

    Profile m_profile;
    QString m_output = m_profile.path(u"map.png"_s);

private Q_SLOTS:
    void colorsAreReadBackThroughTheLegend()
    {
        NEEDS_EXAMPLES()
        QCOMPARE(map(example("columbus/columbus.shp"), {"--color-column", "crime"}).status, 0);
        const QImage sheet(m_output);
        QList<QRgb> swatches;
        for (int x = 0, y = sheet.height() - 16; x < sheet.width(); ++x) {
            if (const QRgb color = sheet.pixel(x, y); color != sheet.pixel(0, y) && !swatches.contains(color)) {
                swatches.append(color);
            }
        }
        QCOMPARE(swatches.size(), 5);
        const Neighborhoods truth(columbusRect(), u"CRIME"_s);
        QCOMPARE(truth.values.size(), 49);
        for (qsizetype region = 0; region < 49; ++region) {
            const auto isRight = [&](QPoint at) { return swatches.indexOf(sheet.pixel(at)) == truth.classOf(region); };
            QCOMPARE_GT(std::ranges::count_if(truth.pixels[region], isRight), 0.98 * truth.pixels[region].size());
        }
    }

    void texturesAreReadBackInTheirOrder()
    {
        NEEDS_EXAMPLES()
        QCOMPARE(map(example("columbus/columbus.shp"), {"--texture-column", "INC"}).status, 0);
        const QImage sheet(m_output);
        const Neighborhoods truth(columbusRect(), u"INC"_s);
        const int flat = qGray(toPixel(regionMapStyle().neutral()));
        std::array<double, 5> squares = {};
        std::array<int, 5> counts = {};
        for (qsizetype region = 0; region < truth.pixels.size(); ++region) {
            for (const QPoint at : truth.pixels[region]) {
                squares.at(truth.classOf(region)) += std::pow(qGray(sheet.pixel(at)) - flat, 2);
                ++counts.at(truth.classOf(region));
            }
        }
        for (int index = 1; index < 5; ++index) {
            QCOMPARE_GT(squares.at(index) / counts.at(index), 1.1 * squares.at(index - 1) / counts.at(index - 1));
        }
    }

    void bothFormatsGiveOneMap()
    {
        NEEDS_EXAMPLES()
        QList<QImage> pictures;
        for (const char *file : {"columbus/columbus.shp", "columbus/columbus.json"}) {
            const RegionData data({example(file), {}});
            const RegionShading shading{RegionVariable::of(data, {data.column(u"INC"_s)}),
                                        RegionVariable::of(data, {data.column(u"CRIME"_s)})};
            pictures.append(paintRegionMap(data, shading, {{500, 400}, 1.5, {90, 70}, 2}, regionMapStyle()));
        }
        QCOMPARE_LT(meanDifference(pictures[0], pictures[1]), 0.01);
    }

    void aTableFindsItsStates()
    {
        NEEDS_EXAMPLES()
        const RegionData data({example("us_income/us48.shp"), example("us_income/usjoin.csv")});
        QCOMPARE(data.notes().size(), 1);
        const RegionShading shading{RegionVariable::of(data, {data.column(u"SUB_REGION"_s)}),
                                    RegionVariable::of(data, {data.column(u"1929"_s)})};
        QCOMPARE(shading.texture->count(), 9);
        // The states reach from 124.7° to 67° west, and from 49.4° to 24.9° north.
        const QSize size = data.regions().size();
        QCOMPARE_LT(std::abs(1.0 * size.width() / size.height() - 57.7 * std::cos(qDegreesToRadians(37.15)) / 24.5), 0.03);
        const auto at = [&](double west, double north) {
            return describeRegionAt({size.width() * (124.7 - west) / 57.7, size.height() * (49.4 - north) / 24.5}, data, shading, {size});
        };
        QCOMPARE(at(86.8, 33.5), u"Alabama\nSUB_REGION: E S Cen\n1929: 323"_s);
        QCOMPARE(at(112.1, 33.4), u"Arizona\nSUB_REGION: Mtn\n1929: 600"_s);
        QCOMPARE(at(90, 26), QString());
    }

    void holesAndPartsKeepTheirPlaces()
    {
        const RegionData data({m_profile.write(u"farm.geojson"_s, farm), {}});
        QCOMPARE(data.labels(), u"Field Île Strips"_s.split(u' '));
        const Viewport viewport{{840, 600}};
        const RegionCover cover = data.regions().cover(viewport);
        const QList<std::pair<QPoint, int>> spots = {{{50, 50}, 0},   {{150, 450}, RegionCover::none}, {{250, 350}, 1},
                                                     {{710, 300}, 2}, {{770, 300}, RegionCover::none}, {{830, 300}, 2}};
        for (const auto &[point, region] : spots) {
            QCOMPARE(cover.at(point.x(), point.y()), region);
            QCOMPARE(data.regions().at(data.regions().placement(viewport).inverted().map(QPointF(point))), region);
        }
    }

    void everyRegionOfAFullMapKeepsItsNumber()
    {
        QByteArrayList features;
        for (int region = 0; region < RegionCover::mostRegions; ++region) {
            features.append(uR"({"geometry":{"type":"Polygon","coordinates":[[[%1,%2],[%3,%2],[%3,%4],[%1,%4]]]}})"_s.arg(region % 260)
                                .arg(region / 260)
                                .arg(region % 260 + 1)
                                .arg(region / 260 + 1)
                                .toUtf8());
        }
        const QByteArray json = features.join(',').prepend(R"({"type":"FeatureCollection","features":[)").append("]}");
        const RegionData data({m_profile.write(u"full.json"_s, json), {}});
        const std::vector<RegionCover::Anchor> anchors = data.regions().cover({data.regions().size()}).anchors(RegionCover::mostRegions);
        for (int region = 0; region < RegionCover::mostRegions; ++region) {
            QCOMPARE((anchors[region].center - QPoint(3, 3) - QPoint(4 * (region % 260), 996 - 4 * (region / 260))).manhattanLength() <= 2,
                     true);
        }
    }

    void command_data()
    {
        QTest::addColumn<QByteArray>("json");
        QTest::addColumn<QByteArrayList>("words");
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("message");
        const auto shapes = [](const char *name, const QByteArray &json, const QByteArrayList &words, int status,
                               const QByteArray &message) { QTest::newRow(name) << json << words << QByteArray() << status << message; };
        const auto joined = [](const char *name, const QByteArray &table, const QByteArrayList &words, int status,
                               const QByteArray &message) {
            QTest::newRow(name) << QByteArray(farm) << words + QByteArrayList{"--data", "-"} << table << status << message;
        };
        shapes("a point", farm, {}, 0, "left out: record 2");
        shapes("a label", farm, {"--size", "480"}, 0, "1 label does not fit at this --size: Strips");
        shapes("a speck", QByteArray(farm).replace("300", "200.01"), {}, 0, "1 region does not show at this --size: Île");
        shapes("cut short", QByteArray(farm).left(300), {}, 1, "line 4 is not JSON");
        shapes("other JSON", R"({"type": "Recipe"})", {}, 1, "not GeoJSON");
        shapes("no area",
               QByteArray(farm)
                   .replace("\"Polygon", "\"MultiLineString")
                   .replace("[[[[", "[[[")
                   .replace("]]], [[[", "]], [[")
                   .replace("]]]]", "]]]")
                   .replace("MultiPolygon", "MultiLineString"),
               {}, 1, "there are no polygons");
        shapes("coordinate", QByteArray(farm).replace("[300, 200]", R"([300, "x"])"), {}, 1, "record 3: a coordinate");
        shapes("slip", QByteArray(farm).replace("2.5", R"("2.5 t")"), {"--color-column", "yield"}, 1, "record 3: “2.5 t” is not a number");
        shapes("key without table", farm, {"--key-column", "name"}, 2, "needs --data");
        joined("by name", "Plot;rain\nFIELD;1,5\nîle;2\nstrips;3\n", {}, 0, "“Plot” of “-” is matched with the regions’ “name”");
        joined("by code", "code,rain\n1,7\n3,8\n", {}, 0, "no row for 1 region: “04”");
        joined("total", "name,rain\nField,1\nTotal,1\n", {}, 0, "matches no region, and is left out: line 3");
        joined("numbers are not guessed", "n,rain\n1,7\n3,8\n", {}, 1, "--region-key");
        joined("numbers are named", "n,rain\n1,7\n3,8\n4,9\n", {"--key-column", "n", "--region-key", "code"}, 0, "");
        joined("twice", "name,rain\nField,1\nfield,2\n", {}, 1, "line 3: line 2 is for “field” too");
    }

    void command()
    {
        QFETCH(QByteArray, json);
        QFETCH(QByteArrayList, words);
        QFETCH(QByteArray, table);
        QFETCH(int, status);
        QFETCH(QByteArray, message);
        const Outcome outcome = map(m_profile.write(u"farm.json"_s, json), words, table);
        QVERIFY2(outcome.status == status && outcome.err.contains(message), outcome.err.constData());
        QCOMPARE(QFile::exists(m_output), status == 0);
    }

    void aDamagedShapefileIsRefused_data()
    {
        QTest::addColumn<QString>("ending");
        QTest::addColumn<int>("keptBytes");
        QTest::addColumn<QByteArray>("message");
        QTest::newRow("shapes cut") << u"shp"_s << 9000 << "the .shp file is cut short"_ba;
        QTest::newRow("table cut") << u"dbf"_s << 5000 << "the .dbf file is cut short"_ba;
        QTest::newRow("heading cut") << u"dbf"_s << 20 << "the .dbf file is damaged"_ba;
        QTest::newRow("index cut") << u"shx"_s << 200 << ".shx file is damaged"_ba;
        QTest::newRow("no table") << u"dbf"_s << 0 << "needs a .dbf file"_ba;
    }

    void aDamagedShapefileIsRefused()
    {
        NEEDS_EXAMPLES()
        QFETCH(QString, ending);
        QFETCH(int, keptBytes);
        QFETCH(QByteArray, message);
        for (const QString &part : {u"shp"_s, u"shx"_s, u"dbf"_s}) {
            const QByteArray bytes = readFile(example("columbus/columbus.") + part, 1 << 20);
            const QString path = m_profile.write("bad."_L1 + part, part == ending ? bytes.left(keptBytes) : bytes);
            QVERIFY(part != ending || keptBytes > 0 || QFile::remove(path));
        }
        const Outcome outcome = map(m_profile.path(u"bad.shp"_s), {});
        QVERIFY2(outcome.status == 1 && outcome.err.contains(message), outcome.err.constData());
        QVERIFY(!QFile::exists(m_output));
    }

    void aTablesCodePageIsFollowed()
    {
        NEEDS_EXAMPLES()
        for (const QString &part : {u"shp"_s, u"shx"_s, u"dbf"_s}) {
            m_profile.write("STATES."_L1 + part.toUpper(),
                            readFile(example("us_income/us48.") + part, 1 << 20).replace("Washington", "Wa\x9Ahington"));
        }
        m_profile.write(u"STATES.CPG"_s, "1250");
        QCOMPARE(RegionData({m_profile.path(u"STATES.SHP"_s), {}}).labels().first(), u"Wašhington"_s);
        QCOMPARE(RegionData({m_profile.path(u"STATES.SHP"_s), {}, {u"windows-1251"_s}}).labels().first(), u"Waљhington"_s);
    }

    void savedRangesAndPalettesAreUsed()
    {
        const QString regions = m_profile.write(u"farm.json"_s, farm);
        const QByteArray range = sourcePath(u"tests/fixtures/textures-1.json"_s).toUtf8();
        const QByteArray palette = sourcePath(u"tests/fixtures/textures-2.json"_s).toUtf8();
        const QByteArrayList both = {"--texture-column", "yield", "--color-column", "yield"};
        QCOMPARE(map(regions, both + QByteArrayList{"--textures", range, "--colors", range}).status, 0);
        const QImage fromFile(m_output);
        QCOMPARE(map(regions,
                     both
                         + "--uvc .1,.2,.3 --middle-uvc .4,.5,.6 --to-uvc .7,.8,.9 --spacing linear --texture-classes 9 "
                           "--color 204060 --to-color f0e0d0 --color-path hsv-long --color-classes 9"_ba.split(' '))
                     .status,
                 0);
        QCOMPARE(QImage(m_output), fromFile);

        QCOMPARE(map(regions, {"--color-column", "name", "--colors", palette}).status, 0);
        QCOMPARE(QImage(m_output).pixel(100, 100), 0xFFC04040);
        QVERIFY(
            map(regions, {"--texture-column", "yield", "--textures", palette, "--texture-classes", "4"}).err.contains("only 3 entries"));
        QVERIFY(scenery({"map", m_profile.path().toUtf8(), "--textures", palette, "-o", m_output.toUtf8()}).err.contains("only 3 entries"));
    }
};

QTEST_MAIN(ShapesTest)

#include "shapestest.moc"
