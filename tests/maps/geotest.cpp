// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/geo/gdal.h"
#include "maps/regions/regionmap.h"
#include "studio/regionpage.h"
#include "tests/harness/driver.h"
#include "tests/harness/tripwire.h"
#include "tests/studio/picturecommand.h"

#include <QComboBox>
#include <QPainter>

#include <ogrsf_frmts.h>

using namespace Scenery;
using namespace Scenery::Testing;
using namespace Qt::StringLiterals;

namespace
{

QByteArray feature(const QByteArray &properties, const QRectF &box)
{
    const QString ring = u"[[%1,%2],[%3,%2],[%3,%4],[%1,%4],[%1,%2]]"_s.arg(box.left()).arg(box.top()).arg(box.right()).arg(box.bottom());
    return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'Polygon','coordinates':[" + ring.toUtf8() + "]}}";
}

/// Its parts have single quotation marks in place of double ones.
QByteArray collection(const QByteArrayList &features, const QByteArray &more = {})
{
    return QByteArray("{'type':'FeatureCollection'," + more + "'features':[" + features.join(',') + "]}").replace('\'', '"');
}

/// Copies the layer of a GeoJSON file into another format, once for each name.
void convert(const char *from, const char *driver, const char *to, const QByteArrayList &layers)
{
    GDALAllRegister();
    const GdalFolder::Dataset source(GDALDataset::Open(from, GDAL_OF_VECTOR));
    const GdalFolder::Dataset target(GetGDALDriverManager()->GetDriverByName(driver)->Create(to, 0, 0, 0, GDT_Unknown, nullptr));
    for (const QByteArray &layer : layers) {
        QVERIFY(target->CopyLayer(source->GetLayer(0), layer.constData()));
    }
}

}

/// Regions on the globe, in all formats, and the tables that people have for them.
class GeoTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PictureCommand m_map{"map"};

    static RegionVariable variableOf(const RegionData &data, const QString &column, const QString &bounds = {})
    {
        return RegionVariable::of(
            data,
            {.column = data.column(column), .classes = 2, .bounds = RegionVariable::boundsIn(bounds).value_or(std::vector<double>())});
    }

    /// At shares of the map's width and height.
    static QString labelAt(const RegionData &data, double across, double down)
    {
        const QSize size = data.regions().size();
        return data.labels().value(data.regions().at({across * size.width(), down * size.height()}));
    }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(QDir::setCurrent(m_profile.path()));
        QVERIFY(QFile::copy(sourcePath(u"tests/fixtures/others/dateline.geojson"_s), u"dateline.geojson"_s));
        // Six counties in a row, of which the columns of text before the names are codes and a category.
        QByteArrayList counties;
        QByteArray rates = "fips,year,rate,opened,wait\n";
        const QByteArrayList names{"Alder", "Birch", "Cedar", "Damson", "Elm", "Fir"};
        for (int county = 0; county < names.size(); ++county) {
            const QByteArray code = QByteArray::number(1001 + 2 * county);
            counties << feature("'AFF':'05000US0" + code + "','AREA':'county','GEOID':'0" + code + "','TITLE':'" + names[county] + '\'',
                                {-90.0 + 2 * county, 40, 2, 2});
            for (const int year : {2019, 2020}) {
                rates += u"%1,%2,%3,%4.03.%2,%5 days\n"_s.arg(QLatin1StringView(code))
                             .arg(year)
                             .arg(county == 5 ? u".."_s : QString::number(county + year - 2019))
                             .arg(11 + county)
                             .arg(county % 2 == 0 ? 10 : 2)
                             .toUtf8();
            }
        }
        writeFile(u"counties.json"_s, collection(counties));
        writeFile(u"rates.csv"_s, rates);
        convert("counties.json", "GPKG", "two.gpkg", {"old", "new"});
        writeFile(u"grid.tif"_s, "II*\0\x08\0\0\0"_ba);
        writeFile(u"plan.json"_s, collection({feature("'v':1", {0, 0, 900, 900})}));
    }

    void aMapAcrossTheDateLineStaysWhole()
    {
        const RegionData data({u"dateline.geojson"_s, {}});
        for (const auto &[across, label] : {std::pair{0.01, u"West"_s}, {0.49, u"West"_s}, {0.51, u"East"_s}, {0.99, u"East"_s}}) {
            QCOMPARE(labelAt(data, across, 0.5), label);
        }
        QCOMPARE(variableOf(data, u"group"_s).classNames, (QStringList{u"1. High income"_s, u"2. Low income"_s}));

        // One ring steps over the line itself. A band around the globe has a longer edge, which crosses nothing.
        writeFile(
            u"fiji.json"_s,
            collection({feature("'name':'Fiji'", {QPointF(177, -19), QPointF(-178, -16)}), feature("'name':'Tonga'", {-176, -19, 2, 3})}));
        const RegionData islands({u"fiji.json"_s, {}});
        QCOMPARE(labelAt(islands, 0.3, 0.5) + labelAt(islands, 0.66, 0.5) + labelAt(islands, 0.9, 0.5), u"FijiTonga"_s);
        writeFile(u"band.json"_s, collection({feature("'name':'Tropics'", {-180, -23, 360, 46})}));
        QCOMPARE(RegionData({u"band.json"_s, {}}).regions().size(), QSize(1404, 183));
    }

    void everyFormatGivesOneMap()
    {
        convert("dateline.geojson", "GPKG", "one.gpkg", {"one"});
        convert("dateline.geojson", "ESRI Shapefile", "one.shp.zip", {"one"});
        convert("dateline.geojson", "ESRI Shapefile", "both.shp.zip", {"one", "other"});
        writeFile(u"one.topojson"_s, R"({"type": "Topology", "arcs": [[[178, 50], [180, 50], [180, 52], [178, 52], [178, 50]],
            [[-180, 50], [-178, 50], [-178, 52], [-180, 52], [-180, 50]]], "objects": {"one": {"type": "GeometryCollection", "geometries": [
            {"type": "Polygon", "arcs": [[0]], "properties": {"name": "West", "people": 10}},
            {"type": "Polygon", "arcs": [[1]], "properties": {"name": "East", "people": 30}}]}}})");
        const QByteArray call = "--color-column people --title People --size 480 --regions ";
        const QImage expected = m_map.picture(call + "dateline.geojson");
        for (const char *file : {"one.gpkg", "one.shp.zip", "both.shp.zip --layer other", "one.topojson"}) {
            // A shapefile turns its rings the other way round, which smooths their lines a little differently.
            QVERIFY2(meanDifference(m_map.picture(call + file), expected) < 0.2, file);
        }
    }

    void projectionsKeepWhatTheyPromise()
    {
        // On the globe, the northern box has 0.423 of the area of the southern one.
        writeFile(u"boxes.json"_s, collection({feature("", {170, 0, 10, 10}), feature("", {-180, 60, 10, 10})}));
        const auto areaRatio = [](const QString &projection) {
            const RegionData data({.regions = u"boxes.json"_s, .data = {}, .projection = {projection}});
            const RegionCover cover = data.regions().cover({data.regions().size()});
            return 1.0 * std::ranges::count(cover.regions, 1) / std::ranges::count(cover.regions, 0);
        };
        for (const QString &equalArea : {u"equal-earth"_s, u"albers"_s, u"azimuthal"_s, u"EPSG:6933"_s, u"+proj=moll +lon_0=180"_s}) {
            QVERIFY2(std::abs(areaRatio(equalArea) - 0.426) < 0.015, qPrintable(equalArea));
        }
        QCOMPARE_LT(std::abs(areaRatio(u"plain"_s) - 1), 0.02);
        QCOMPARE_LT(std::abs(areaRatio(u"mercator"_s) - 2.39), 0.05);
    }

    void anExtentLeavesOutRegionsAndTheirValues()
    {
        RegionSource source{.regions = u"counties.json"_s, .data = u"rates.csv"_s, .filters = {RowFilter::parse(u"year=2020"_s)}};
        source.projection.extent = MapProjection::extentIn(u"-87,39,-83,43"_s);
        const RegionData data(source);
        QCOMPARE(data.labels(), u"Birch Cedar Damson"_s.split(u' '));
        QCOMPARE(labelAt(data, 0.2, 0.5) + labelAt(data, 0.2, 0.1) + labelAt(data, 0.8, 0.5), u"BirchDamson"_s);
        QCOMPARE(variableOf(data, u"rate"_s).classNames, (QStringList{u"2.0 – 3.0"_s, u"3.0 – 4.0"_s}));
        QCOMPARE(MapProjection::extentIn(u"170,-10,-170,10"_s), QRectF(170, -10, 20, 20));
    }

    void aTableIsReadAsItsAuthorMeantIt()
    {
        const RegionData data({.regions = u"counties.json"_s, .data = u"rates.csv"_s, .filters = {RowFilter::parse(u"Year=2019"_s)}});
        QCOMPARE(data.notes(), QStringList{u"the column “fips” of “rates.csv” is matched with the regions’ “GEOID”"_s});
        QCOMPARE(data.labels().first(), u"Alder"_s);
        const RegionVariable rate = variableOf(data, u"rate"_s, u"1,2.5"_s);
        QCOMPARE(rate.classNames, (QStringList{u"< 1"_s, u"1 – 2.5"_s, u"≥ 2.5"_s}));
        QCOMPARE(rate.classOf, (std::vector{0, 1, 1, 2, 2, -1}));
        const RegionVariable opened = variableOf(data, u"opened"_s);
        QCOMPARE(opened.classNames, (QStringList{u"2019-03-11 – 2019-03-14"_s, u"2019-03-14 – 2019-03-16"_s}));
        QCOMPARE(opened.classOf, (std::vector{0, 0, 0, 1, 1, 1}));
        QCOMPARE(variableOf(data, u"opened"_s, u"2019-03-12"_s).classOf, (std::vector{0, 1, 1, 1, 1, 1}));
        QCOMPARE(variableOf(data, u"wait"_s).classNames, (QStringList{u"2 days"_s, u"10 days"_s}));
    }

    void datesAreReadInTheOrderOfTheirColumn()
    {
        const auto daysOf = [](const QByteArray &cells) {
            return RegionTable(parseCsv(QByteArray("a;day\n" + cells), u"t"_s), 0).values(1);
        };
        const std::vector<std::optional<double>> expected{QDate(2020, 3, 1).toJulianDay(), QDate(2020, 6, 25).toJulianDay()};
        for (const char *cells : {"a;2020-03-01T10:00\nb;2020/6/25", "a;1.3.2020\nb;25.06.2020 8:30", "a;01/03/2020\nb;25/06/2020",
                                  "a;3/1/2020\nb;6/25/2020", "a;Mar 1, 2020\nb;June 25, 2020", "a;01-Mar-2020\nb;25 June 2020"}) {
            QVERIFY2(daysOf(cells) == expected, cells);
        }
        QVERIFY_THROWS_EXCEPTION(Error, daysOf("a;01/03/2020\nb;02/03/2020"));
        QVERIFY_THROWS_EXCEPTION(Error, daysOf("a;13/03/2020\nb;03/14/2020"));
    }

    void aLabelIsWholeOrAbsent()
    {
        QImage picture(200, 40, QImage::Format_RGB32);
        QPainter painter(&picture);
        const MapLabel label{.name = u"North Dakota and more"_s, .detail = {}, .centred = true, .isWhole = true};
        QVERIFY(paintLabel(painter, picture.rect(), label, {}));
        QVERIFY(!paintLabel(painter, {0, 0, 80, 40}, label, {}));
        writeFile(u"long.json"_s, readFile(u"dateline.geojson"_s, 1 << 12).replace("West", QByteArray("West").repeated(30)));
        const QByteArray call = "--title Two --color-column people --size 480 --regions ";
        QVERIFY(m_map.run(call + "long.json").err.contains("1 label does not fit"));
        QCOMPARE(m_map.picture(call + "long.json --no-labels"), m_map.picture(call + "dateline.geojson --no-labels"));
        QVERIFY(m_map.picture(call + "dateline.geojson") != m_map.picture(call + "dateline.geojson --no-labels"));
    }

    void thePageHasControlsForAJoin()
    {
        RegionPage page([] { return TextureDocument(); });
        page.resize(1000, 900);
        showAndActivate(page);
        for (const auto &[button, file] : {std::pair{"openRegions", u"counties.json"_s}, {"openTable", u"rates.csv"_s}}) {
            press(page, button, {Qt::Key_Space});
            answerFileDialog(page, m_profile.path(file));
            QVERIFY(eventually([&] { return find<QComboBox>(page, "regionKey").count() > 1; }));
            showAndActivate(page);
        }
        QVERIFY(eventually([&] { return noticeOf(page).contains(u"“1001” too"_s); }));
        type(page, "where", u"year=2020"_s);
        press(page, "where", {Qt::Key_Return});
        QVERIFY(eventually([&] { return noticeOf(page).contains("GEOID"_L1); }));
        press(page, "regionKey", {Qt::Key_End});
        QVERIFY(eventually([&] { return noticeOf(page).contains("matches a region"_L1); }));
        press(page, "regionKey", {Qt::Key_Up});
        press(page, "keyColumn", {Qt::Key_Down});
        QVERIFY(eventually([&] { return find<QComboBox>(page, "colorColumn").count() > 1 && noticeOf(page).isEmpty(); }));
        QCOMPARE(inaccessibleControls(page).join(u'\n'), QString());
    }

    void nothingLeadsToAnotherFileOrToTheNetwork()
    {
        Tripwire bait(m_profile.path(u"secret.json"_s), readFile(u"dateline.geojson"_s, 1 << 12));
        const QByteArray secret = QFile::encodeName(bait.path);
        const QByteArrayList boxes{feature("'v':1", {1, 1, 2, 2})};
        const QByteArrayList contents{
            collection(boxes, "'crs':{'type':'link','properties':{'href':'" + bait.url() + "'}},"),
            collection(boxes, "'crs':{'type':'name','properties':{'name':'" + secret + "'}},"),
            collection(boxes, "'crs':{'type':'name','properties':{'name':'+proj=merc +init=" + secret + ":a'}},"),
            collection(boxes, "'crs':{'type':'name','properties':{'name':'+proj=merc +ellps=GRS80 +nadgrids=" + secret + "'}},"),
            "<OGRVRTDataSource><OGRVRTLayer name='secret'><SrcDataSource>" + secret + "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>",
            bait.url()};
        for (const QByteArray &content : contents) {
            writeFile(u"lure.json"_s, content);
            QVERIFY(
                m_map.run("--regions lure.json --projection mercator", {"PROJ_NETWORK=ON", "PROJ_NETWORK_ENDPOINT=" + bait.url()}).status
                < 2);
            QVERIFY2(!bait.isTripped(), content.constData());
        }
        for (const QByteArray &name :
             QByteArrayList{bait.url() + "/a.json", "/vsicurl/" + bait.url() + "/a.gpkg", "/vsisubfile/0," + secret}) {
            QVERIFY(m_map.run("--regions " + name).err.contains("only local files"));
            QVERIFY(m_map.run("--regions dateline.geojson --projection " + name).err.contains("no projection"));
        }
        QVERIFY(!bait.isTripped());
    }

    void refuses_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("--regions two.gpkg") << 1 << "--layer names one: "_ba;
        QTest::newRow("--regions two.gpkg --layer third") << 1 << "no layer"_ba;
        QTest::newRow("--regions grid.tif") << 1 << "GeoTIFF"_ba;
        QTest::newRow("--regions counties.json --data grid.tif") << 1 << "GeoTIFF"_ba;
        QTest::newRow("--regions counties.json --data rates.csv") << 1 << "--where picks"_ba;
        QTest::newRow("--regions counties.json --data rates.csv --where year=1990") << 1 << "values are 2019, 2020"_ba;
        QTest::newRow("--regions counties.json --where TITLE") << 2 << "COLUMN=VALUE"_ba;
        QTest::newRow("--regions plan.json --projection albers") << 1 << "needs coordinates in degrees"_ba;
        QTest::newRow("--regions dateline.geojson --extent 0,0,9,9") << 1 << "no region lies within"_ba;
        QTest::newRow("--regions dateline.geojson --extent 0,9,9,0") << 2 << "four numbers"_ba;
        QTest::newRow("--regions dateline.geojson --extent 0,0,9000,9000") << 2 << "in degrees"_ba;
        QTest::newRow("--regions dateline.geojson --breaks 5,2") << 2 << "rising numbers"_ba;
    }

    void refuses()
    {
        m_map.checkRefusal();
    }
};

QTEST_MAIN(GeoTest)

#include "geotest.moc"
