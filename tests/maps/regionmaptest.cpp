// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/regions/regionmap.h"
#include "maps/regions/keys.h"
#include "support/error.h"
#include "support/pngreader.h"
#include "tests/harness/harness.h"
#include "tests/maps/patchstats.h"

#include <QPainter>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

using Values = std::vector<std::optional<double>>;

constexpr auto plainTable = "name,color,rain,heat\nNorth,#ff0000,10,3.5\nMiddle,#00ff00,NA,1\nSouth,#0000ff,40,2\n";

/// Red, green and blue side by side, on white.
QImage stripes()
{
    QImage picture(300, 120, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.fillRect(0, 0, 100, 100, Qt::red);
    painter.fillRect(100, 0, 100, 100, Qt::green);
    painter.fillRect(200, 0, 100, 100, Qt::blue);
    painter.fillRect(200, 0, 1, 100, QColor(0, 128, 128));
    return picture;
}

}

class RegionMapTest : public QObject
{
    Q_OBJECT

    RegionData stripesWith(const QByteArray &table) const
    {
        return RegionData({m_profile.path(u"regions.png"_s), m_profile.write(u"table.csv"_s, table)});
    }

    Testing::Profile m_profile;

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(stripes().save(m_profile.path(u"regions.png"_s)));
    }

    void tablesAsSaved_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("plain") << QByteArray(plainTable);
        QTest::newRow("spreadsheet") << "Weather;2024\r\n\r\nLand;Farbe;RAIN;Heat\r\nNorth;#FF0000;10;3,5\r\n;;;\r\n"
                                        "Middle;#00FF00;;1\r\nSouth;#00F;40;2\r\n"_ba;
        QTest::newRow("names") << "Colour,Label,rain,heat\nred,North,10,3.5\nlime,Middle,-,1\n0000ff,South,40,2\n"_ba;
        QTest::newRow("channels") << ",R,G,B,rain,heat,land\n0,255,0,0,10,3.5,North\n1,0,255,0,,1,Middle\n2,0,0,255,40,2,South\n"_ba;
    }

    void tablesAsSaved()
    {
        QFETCH(QByteArray, content);
        const RegionData data = stripesWith(content);
        QCOMPARE(keyedByColor(parseCsv(content, {}), {}).colors, (QList<QRgb>{0xFFFF0000, 0xFF00FF00, 0xFF0000FF}));
        QCOMPARE(data.labels(), u"North Middle South"_s.split(u' '));
        QCOMPARE(data.dataColumns(), (QList{data.column(u"Rain"_s), data.column(u"heat"_s)}));
        const RegionTable &table = data.locate(0).first;
        QCOMPARE(table.values(table.column(u"rain"_s)), (Values{10, std::nullopt, 40}));
        QCOMPARE(table.values(table.column(u"heat"_s)), (Values{3.5, 1, 2}));
    }

    void classes()
    {
        const Values values = {0, 1, 2, 3, std::nullopt, 4, 100};
        const Classes equal = Classes::of(values, 4, Classes::Breaks::Equal);
        QCOMPARE(equal.bounds, (std::vector<double>{0, 25, 50, 75, 100}));
        QCOMPARE(equal.indexOf(25), 1);
        QCOMPARE(equal.indexOf(100), 3);
        QCOMPARE(equal.name(1), u"25 – 50"_s);
        QCOMPARE(Classes::of(values, 3, Classes::Breaks::Quantile).bounds, (std::vector<double>{0, 2, 4, 100}));
        const Classes constant = Classes::of({7, 7}, 5, Classes::Breaks::Equal);
        QCOMPARE(constant.count(), 1);
        QCOMPARE(constant.indexOf(7), 0);
        QCOMPARE(constant.name(0), u"7"_s);
    }

    void regionsAreShadedByTheirRows()
    {
        const RegionData data = stripesWith(plainTable);
        const RegionCover cover = data.regions().cover({{300, 120}});
        QCOMPARE(cover.at(200, 50), 1);
        QCOMPARE(cover.at(200, 110), RegionCover::none);
        QCOMPARE_LE((cover.anchors(3)[0].center - QPoint(50, 50)).manhattanLength(), 2);

        const RegionShading shading{RegionVariable::of(data, {2, 3}), RegionVariable::of(data, {3, 2}), {{0.8, 0.3, 0.3}, {0.3, 0.3, 0.8}}};
        QCOMPARE(describeRegionAt({300, 100}, data, shading, {{600, 240}}), u"Middle\nrain: No data\nheat: 1"_s);
        for (const auto method : {Shading::Method::Spectral, Shading::Method::Gabor}) {
            MapStyle style = regionMapStyle();
            style.shading.method = method;
            const QImage picture = paintRegionMap(data, shading, {{600, 240}}, style);
            const Testing::PatchStats north(picture, {10, 10, 180, 70});
            const Testing::PatchStats middle(picture, {210, 10, 180, 70});
            const Testing::PatchStats south(picture, {410, 10, 180, 70});
            QCOMPARE(middle.roughness, 0);
            QCOMPARE_GT(north.roughness, 3);
            QCOMPARE_GT(south.roughness, 1.3 * north.roughness);
            QCOMPARE(middle.mean.rgb(), toPixel(shading.colors.from));
            QCOMPARE_GT(north.mean.blue(), 2 * north.mean.red());
            QCOMPARE(picture.pixelColor(300, 230), QColor(Qt::white));
        }
        const Legend legend = regionLegend(shading, {});
        QCOMPARE(legend.scales[0].entries.last().label, u"No data"_s);
        QCOMPARE(legend.scales[1].entries.size(), 2);
        QCOMPARE_GT(legendHeight(legend, 300), legendHeight(legend, 900));
    }

    void categoriesAreWordsOrCodes()
    {
        const RegionData data = stripesWith("color,name,land,code\nred,a,NA,10\nlime,b,,9\nblue,c,na,10\n");
        const RegionVariable codes = RegionVariable::of(data, {.column = 3, .nominal = true});
        QCOMPARE(codes.classNames, (QStringList{u"9"_s, u"10"_s}));
        QCOMPARE(codes.classOf, (std::vector{1, 0, 1}));
        const RegionVariable lands = RegionVariable::of(stripesWith("color,land\nred,NA\nlime,\nblue,Asia\n"), {1});
        QVERIFY(lands.nominal);
        QCOMPARE(lands.classOf, (std::vector{1, -1, 0}));
    }

    /// Any two differ by a third in wavelength, or clearly in direction, and none is stronger than another.
    void nominalTexturesAreFarApartAndHaveNoOrder()
    {
        constexpr int side = 120;
        constexpr int count = RegionVariable::mostClasses;
        ShadedPicture areas({{side * count, side}}, {});
        for (int index = 0; index < count; ++index) {
            areas.fill({index * side, 0, side, side}, {0.5, 0.5, 0.5}, index);
        }
        const QImage picture = std::move(areas).finish({}, {count, true});
        std::vector<Testing::PatchStats> patches;
        int coarser = 0;
        for (int index = 0; index < count; ++index) {
            const Testing::PatchStats own(picture, {index * side + 1, 1, side - 2, side - 2});
            for (const Testing::PatchStats &other : patches) {
                QVERIFY2(std::abs(std::log(own.wavelength / other.wavelength)) > std::log(1.3)
                             || std::abs(own.direction - other.direction) > 0.6,
                         qPrintable(QString::number(index)));
                QCOMPARE_LT(std::abs(own.roughness / other.roughness - 1), 0.3);
                coarser += own.wavelength > other.wavelength ? 1 : -1;
            }
            patches.push_back(own);
        }
        // Kendall's tau between the class and its coarseness.
        QCOMPARE_LT(std::abs(coarser) / (count * (count - 1) / 2.0), 0.3);
    }

    void command_data()
    {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QByteArrayList>("words");
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("message");
        const auto row = [](const char *name, const QByteArray &table, const QByteArrayList &words, int status, const QByteArray &message) {
            QTest::newRow(name) << table << words << status << message;
        };
        row("chosen columns", plainTable, {"--texture-column", "HEAT", "--color-column", "3", "--color-classes", "2"}, 0, "");
        row("absent color", plainTable + "Sea,#123456,1,1\n"_ba, {}, 0, "#123456 on line 5");
        row("other picture", "color,a\n#123456,1\n", {}, 1, "none of the table");
        row("missing column", plainTable, {"--color-column", "snow"}, 1, "the columns are name, color, rain, heat");
        row("categories", plainTable, {"--color-column", "name"}, 0, "");
        row("a range for categories", plainTable, {"--color-column", "name", "--to-color", "red"}, 0, "--to-color has no effect");
        row("unused option", plainTable, {"--color-column", "heat", "--texture-classes", "3"}, 0, "--texture-classes has no effect");
        row("color without a row", "color,a\nred,1\nlime,2\n", {}, 0, "drawn in gray: #0000ff");
        row("third column", "color,a,b,snow\nred,1,2,3\n", {}, 0, "can name others: snow");
        row("ties", "color,a\nred,1\nlime,1\nblue,2\n", {"--breaks", "quantile"}, 0, "has 2 of the 5 classes");
        row("row taken for a title", "Sea,,1\n"_ba + plainTable, {}, 0, "headings on line 2");
        row("slip", plainTable + "Sea,#123456,1,l.5\n"_ba, {}, 1, "line 5");
        row("units", "color,a,b\nred,1,2 mm\nblue,2,3\n", {}, 1, "2 mm");
        row("total", plainTable + "Total,,50,6.5\n"_ba, {}, 1, "line 5: the row has no color");
        row("twice", plainTable + "Sea,red,1,1\n"_ba, {}, 1, "line 2 has the color #ff0000");
        row("bare decimal comma", plainTable + "Sea,#123456,1,1,5\n"_ba, {}, 1, "only 4 headings");
        row("no headings", "North,#ff0000,1\nSouth,#0000ff,2\n", {}, 1, "a row of headings");
        row("ambiguous", "color;a\nred;1.234\n", {}, 1, "--decimal");
        row("settled", "color;a\nred;1.234\n", {"--decimal", "comma"}, 0, "");
        row("classes", plainTable, {"--texture-classes", "13"}, 2, "from 2 to 12");
    }

    void command()
    {
        QFETCH(QByteArray, table);
        QFETCH(QByteArrayList, words);
        QFETCH(int, status);
        QFETCH(QByteArray, message);
        const QString output = m_profile.path(u"map.png"_s);
        QFile::remove(output);
        const auto outcome = Testing::scenery(
            QByteArrayList{"map", "--regions", m_profile.path(u"regions.png"_s).toUtf8(), "--data", "-", "-o", output.toUtf8()} + words,
            table);
        QCOMPARE(outcome.status, status);
        QVERIFY2(outcome.err.contains(message), outcome.err.constData());
        QCOMPARE(QImage(output).isNull(), status != 0);
    }

    void badPicturesAreRefused()
    {
        QImage wide(maxPngSide + 1, 1, QImage::Format_RGB32);
        wide.fill(Qt::red);
        QVERIFY(wide.save(m_profile.path(u"wide.png"_s)));
        QVERIFY_THROWS_EXCEPTION(Error, readPng(m_profile.path(u"wide.png"_s)));
        QVERIFY_THROWS_EXCEPTION(Error, readPng(m_profile.write(u"text.png"_s, plainTable)));
    }
};

QTEST_MAIN(RegionMapTest)

#include "regionmaptest.moc"
