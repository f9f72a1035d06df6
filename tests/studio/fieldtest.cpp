// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/spaces.h"
#include "tests/studio/picturecommand.h"

#include <QBuffer>

using namespace Scenery;
using namespace Scenery::Testing;
using namespace Qt::StringLiterals;

namespace
{

QByteArray greyPng(QSize size, int grey)
{
    QImage image(size, QImage::Format_Grayscale8);
    image.fill(grey);
    QBuffer buffer;
    image.save(&buffer, "png");
    return buffer.data();
}

/// The texture's mean, from the HSV value that it gives to a color at full brightness.
double meanIntensity(const QImage &picture)
{
    double sum = 0;
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
        sum += toHsv(fromPixel(picture.pixel(i % picture.width(), i / picture.width()))).v;
    }
    return (sum / (picture.width() * picture.height()) - 0.6) / 0.4;
}

/// How much the picture changes over a step.
double changeAlong(const QImage &picture, QPoint step)
{
    const QRect inner = picture.rect().adjusted(1, 1, -1, -1);
    return meanDifference(picture.copy(inner), picture.copy(inner.translated(step)));
}

}

class FieldTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PictureCommand m_field{"field"};

    QImage bare(const QByteArray &call)
    {
        return m_field.picture(call + " --no-legend --size 400");
    }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(QDir::setCurrent(m_profile.path()));
        m_profile.write(u"grey.png"_s, greyPng({2, 2}, 179));
        m_profile.write(u"wide.png"_s, greyPng({4, 2}, 0));
        m_profile.write(u"huge.png"_s, greyPng({5000, 4000}, 0));
        m_profile.write(u"cut.png"_s, greyPng({200, 200}, 9).first(60));
        m_profile.write(u"ramp.csv"_s, "1.5,9\n1.5,9\n");
        m_profile.write(u"excel.csv"_s, "\xEF\xBB\xBFRain;\r\n\r\n1,5;9\r\n1,5;9\r\n");
        m_profile.write(u"angles.csv"_s, "179,1\n-1,181\n");
        m_profile.write(u"volume.csv"_s, "0,0\n0,0\n\n10,10\n10,10\n");
        m_profile.write(u"words.csv"_s, "1,2\n3,four\n");
    }

    void valueSetsTheBrightness()
    {
        QCOMPARE_LT(std::abs(meanIntensity(bare("--frequency grey.png --color ramp.csv")) - 179 / 255.0), 0.02);
        QCOMPARE_LT(std::abs(meanIntensity(bare("--frequency grey.png --frequency-range 100,200")) - 0.79), 0.02);
    }

    void colorRunsFromBlueToRed()
    {
        const QImage image = bare("--frequency grey.png --color ramp.csv");
        QVERIFY(qBlue(image.pixel(9, 9)) > 2 * qRed(image.pixel(9, 9)));
        QVERIFY(qRed(image.pixel(390, 9)) > 2 * qBlue(image.pixel(390, 9)));
        QCOMPARE(bare("--frequency grey.png --color excel.csv"), image);
    }

    void saysWhenNumbersAreTakenAsHeadings()
    {
        m_profile.write(u"corner.csv"_s, ",10,20\n1,5,6\n2,7,8\n");
        QVERIFY(m_field.run("--color corner.csv --size 400").err.contains("line 1 is taken as headings"));
        QVERIFY(!m_field.run("--color excel.csv --size 400").err.contains("headings"));
    }

    void stripesTurnFromHorizontalToVertical()
    {
        const QImage image = bare("--orientation ramp.csv");
        QCOMPARE_GT(changeAlong(image.copy(0, 0, 100, 400), {0, 1}), 2 * changeAlong(image.copy(0, 0, 100, 400), {1, 0}));
        QCOMPARE_GT(changeAlong(image.copy(300, 0, 100, 400), {1, 0}), 2 * changeAlong(image.copy(300, 0, 100, 400), {0, 1}));
        const QImage between = bare("--orientation angles.csv --degrees").copy(170, 0, 60, 400);
        QCOMPARE_GT(changeAlong(between, {0, 1}), 2 * changeAlong(between, {1, 0}));
    }

    void zoomKeepsTheTexturesSize()
    {
        const QImage close = bare("--frequency grey.png --color ramp.csv --zoom 1000 --center 0.2,1");
        QVERIFY(qBlue(close.pixel(390, 9)) > 2 * qRed(close.pixel(390, 9)));
        const double ratio =
            changeAlong(bare("--frequency grey.png --zoom 1000"), {1, 0}) / changeAlong(bare("--frequency grey.png"), {1, 0});
        QCOMPARE_LT(std::abs(ratio - 1), 0.1);
    }

    void aSliceMayLieBetweenTwo()
    {
        QCOMPARE_LT(std::abs(meanIntensity(bare("--frequency volume.csv --slices 2 --slice 1.75")) - 0.75), 0.02);
    }

    void legendStandsBelow()
    {
        const QImage image = m_field.picture("--frequency grey.png --color ramp.csv --size 400x588");
        QCOMPARE(image.size(), QSize(400, 588));
        QCOMPARE(image.copy(0, 0, 400, 400), bare("--frequency grey.png --color ramp.csv"));
        QCOMPARE_GT(meanIntensity(image.copy(320, 430, 60, 36)), meanIntensity(image.copy(20, 430, 60, 36)) + 0.5);
    }

    void gpuDrawsTheSameOrSaysWhyNot()
    {
        const QByteArray call = "--frequency ramp.csv --orientation grey.png --renderer ";
        QCOMPARE_LT(meanDifference(bare(call + "gpu"), bare(call + "cpu")), 0.1);
        const QByteArrayList noDriver{"__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent.json"};
        const Outcome outcome = m_field.run(call + "gpu", noDriver);
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.err.contains("EGL"), outcome.err.constData());
        QCOMPARE(m_field.run(call + "auto", noDriver).status, 0);
    }

    void refuses_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("--zoom 2") << 2 << "no field"_ba;
        QTest::newRow("--color missing.csv") << 1 << "missing.csv"_ba;
        QTest::newRow("--color words.csv") << 1 << "line 2"_ba;
        QTest::newRow("--color cut.png") << 1 << "cannot read the image"_ba;
        QTest::newRow("--color huge.png") << 1 << "at most"_ba;
        QTest::newRow("--color grey.png --frequency wide.png") << 1 << "differ in size"_ba;
        QTest::newRow("--color ramp.csv --color-range 0,5") << 1 << "row 1 and column 2"_ba;
        QTest::newRow("--color ramp.csv --color-range 5,5") << 2 << "--color-range"_ba;
        QTest::newRow("--color ramp.csv --frequency-range 0,9") << 2 << "needs --frequency"_ba;
        QTest::newRow("--color ramp.csv --center 3,1") << 2 << "outside the field"_ba;
        QTest::newRow("--color ramp.csv --zoom 0") << 2 << "--zoom"_ba;
        QTest::newRow("--color ramp.csv --size 9000") << 2 << "--size"_ba;
        QTest::newRow("--color ramp.csv --size 100") << 2 << "--no-legend"_ba;
        QTest::newRow("--color volume.csv --slices 3") << 1 << "do not divide"_ba;
        QTest::newRow("--color volume.csv --slices 2 --slice 3") << 2 << "--slice"_ba;
    }

    void refuses()
    {
        m_field.checkRefusal();
    }
};

QTEST_GUILESS_MAIN(FieldTest)

#include "fieldtest.moc"
