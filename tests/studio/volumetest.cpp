// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/volumes/volumelegend.h"
#include "studio/volumecanvas.h"
#include "studio/volumepage.h"
#include "support/files.h"
#include "tests/harness/driver.h"
#include "tests/harness/gridfiles.h"
#include "tests/studio/picturecommand.h"
#include "tests/textures/spectrum.h"

#include <QLineEdit>
#include <QtMath>

#include <nifti1.h>

#include <ranges>

using namespace Scenery;
using namespace Scenery::Testing;
using namespace Qt::StringLiterals;

namespace
{

using Place = std::vector<int>;

constexpr int ballSide = 64;
constexpr double ballRadius = 16;
constexpr int pictureSide = Spectrum::side;

/// The values fall by 3 for each voxel from the middle, so the surface's place deviates by a third of what they do.
Isosurface ball(double spread, std::optional<std::array<double, 2>> range, std::optional<float> frequency = std::nullopt)
{
    std::vector<float> mean(ballSide * ballSide * ballSide);
    for (int i = 0; i < std::ssize(mean); ++i) {
        const auto offset = [](int place) { return place % ballSide - (ballSide - 1) / 2.0; };
        mean[i] = 10 + 3 * (ballRadius - std::hypot(offset(i), offset(i / ballSide), offset(i / ballSide / ballSide)));
    }
    const std::array deviation{static_cast<float>(3 * spread)};
    const std::vector<float> frequencies(frequency ? mean.size() : 0, frequency.value_or(0));
    return makeSurface({{ballSide, ballSide, ballSide}, {1, 1, 1}, mean, deviation, 10, frequencies, range});
}

QImage cast(const Isosurface &surface, SurfaceView view)
{
    view.size = {pictureSide, pictureSide};
    QImage picture(pictureSide, pictureSide, QImage::Format_RGB32);
    castSurface(surface, view, 0, rasterOf(picture));
    return picture;
}

/// The mean optical depth of the rays that pass so many voxels from the ball's middle. It shows in what gets through of the background.
double measuredDepth(const Isosurface &surface, double zoom, double distance)
{
    double sum = 0;
    int count = 0;
    for (Seed seed = 0; seed < 6; ++seed) {
        const SurfaceView view{.size = {}, .zoom = zoom, .turn = 25.0 * seed, .tilt = 10.0 * seed, .seed = seed};
        SurfaceView onBlack = view;
        onBlack.background = {};
        const QImage light = cast(surface, view);
        const QImage dark = cast(surface, onBlack);
        for (int i = 0; i < pictureSide * pictureSide; ++i) {
            const QPoint pixel(i % pictureSide, i / pictureSide);
            if (std::abs(std::hypot(pixel.x() - 127.5, pixel.y() - 127.5) - distance * zoom) < 0.5) {
                sum -= std::log(std::max(qGreen(light.pixel(pixel)) - qGreen(dark.pixel(pixel)), 1) / 255.0);
                ++count;
            }
        }
    }
    return sum / count;
}

/// As docs/methods/gabor.md has it: the integral of 2 P (1 - P) along the ray, by the spread or by a quarter of the wavelength.
double expectedDepth(double spread, double wavelength, double distance)
{
    constexpr double step = 0.01;
    double sum = 0;
    for (int i = -3000; i < 3000; ++i) {
        const double height = (ballRadius - std::hypot(distance, i * step)) / spread;
        const double below = std::erfc(height / std::sqrt(2)) / 2;
        sum += height > -2.5 ? 2 * below * (1 - below) * step : 0;
    }
    return 1.1 * sum / std::min(spread, wavelength / 4);
}

/// On the near side of the ball, which fills the picture.
double wavelengthOn(const Isosurface &surface, double zoom)
{
    Spectrum spectrum;
    for (Seed seed = 0; seed < 3; ++seed) {
        const QImage picture = cast(surface, {.size = {}, .zoom = zoom, .seed = seed});
        std::vector<float> plane(pictureSide * pictureSide);
        for (int i = 0; i < std::ssize(plane); ++i) {
            plane[i] = qGray(picture.pixel(i % pictureSide, i / pictureSide));
        }
        spectrum.add(plane);
    }
    return spectrum.dominantWavelength();
}

/// A lopsided lump in a box of 20 by 24 by 28 voxels. The values are multiples of 1/4.
double lump(int x, int y, int z)
{
    return std::round(4 * std::max(6 - std::hypot(x - 7, y - 9, z - 10), 4 - std::hypot(x - 13, y - 16, z - 20))) / 4;
}

nifti_1_header niftiHeader(const std::array<short, 3> &sides, short type, short bits)
{
    nifti_1_header header{};
    header.sizeof_hdr = sizeof header;
    std::ranges::copy(std::array<short, 8>{3, sides[0], sides[1], sides[2], 1, 1, 1, 1}, header.dim);
    std::ranges::fill(header.pixdim, 1);
    header.datatype = type;
    header.bitpix = bits;
    header.vox_offset = sizeof header + 4;
    std::ranges::copy("n+1", header.magic);
    return header;
}

template<typename Stored>
void writeNifti(const QString &path, const nifti_1_header &header, const std::function<double(int, int, int)> &formula)
{
    QByteArray bytes = QByteArray(reinterpret_cast<const char *>(&header), sizeof header) + QByteArray(4, 0);
    for (int i = 0; formula && i < header.dim[1] * header.dim[2] * header.dim[3]; ++i) {
        const auto number =
            static_cast<Stored>(formula(i % header.dim[1], i / header.dim[1] % header.dim[2], i / header.dim[1] / header.dim[2]));
        bytes.append(reinterpret_cast<const char *>(&number), sizeof number);
    }
    writeFile(path, bytes);
}

}

class VolumeTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PictureCommand m_volume{"volume"};

    QImage small(const QByteArray &call) const
    {
        return m_volume.picture("--level 0 --deviation 0.5 --no-legend --size 112 " + call);
    }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY(QDir::setCurrent(m_profile.path()));
        QVERIFY2(QFile::exists(QFile::decodeName(brainPath)), "the package mricron-data is missing");
        QVERIFY(QFile::link(QFile::decodeName(brainPath), u"brain.nii.gz"_s));
        writeNifti<float>(u"lump.nii"_s, niftiHeader({20, 24, 28}, DT_FLOAT32, 32), lump);
        writeNifti<float>(u"huge.nii"_s, niftiHeader({1000, 1000, 1000}, DT_FLOAT32, 32), {});
        writeNifti<float>(u"colors.nii"_s, niftiHeader({2, 2, 2}, DT_RGBA32, 32), lump);
        NetCdfWriter(u"lump.nc"_s, {{"time", 2}, {"z", 28, "m", 27, -1}, {"y", 24, "m"}, {"x", 20, "m"}})
            .add("mean", [](const Place &p) { return lump(p[3], p[2], 27 - p[1]) - 1 + p[0]; })
            .add("half", [](const Place &) { return 0.5; });
        NetCdfWriter(u"beside.nc"_s, {{"z", 28, "m"}, {"y", 24, "m"}, {"x", 20, "m", 5}}).add("half", [](const Place &) { return 0.5; });
        NetCdfWriter(u"days.nc"_s, {{"day", 28, "days since 2000-01-01"}, {"y", 24}, {"x", 20}}).add("v", [](const Place &p) {
            return lump(p[2], p[1], p[0]);
        });
        writeFile(u"cut.nii"_s, readFile(u"lump.nii"_s, 1 << 20).chopped(1));
        writeFile(u"cut.nii.gz"_s, readFile(u"brain.nii.gz"_s, 1 << 24).first(500'000));
        writeFile(u"cut.nc"_s, readFile(u"lump.nc"_s, 1 << 20).chopped(1));
        writeFile(u"text.nii"_s, "no header");
    }

    void aBallsOutlineFollowsTheFormula_data()
    {
        QTest::addColumn<double>("spread");
        QTest::addColumn<double>("zoom");
        QTest::addColumn<float>("frequency");
        QTest::newRow("a thin shell") << 1.0 << 5.0 << 0.0F;
        QTest::newRow("a thick shell") << 2.0 << 5.0 << 0.0F;
        QTest::newRow("the thin shell in finer noise") << 1.0 << 3.0 << 0.3F;
    }

    /// The frequency is given apart, and must leave the density alone.
    void aBallsOutlineFollowsTheFormula()
    {
        QFETCH(double, spread);
        QFETCH(double, zoom);
        QFETCH(float, frequency);
        const Isosurface surface = ball(spread, std::array{0.0, 1.0}, frequency);
        for (const double deviations : {1.8, 2.0, 2.2}) {
            const double distance = ballRadius + deviations * spread;
            const double ratio =
                measuredDepth(surface, zoom, distance) / expectedDepth(spread, 4 * std::pow(6, 1 - frequency) / zoom, distance);
            qInfo("at %.1f deviations, the optical depth is %.3f times the formula's", deviations, ratio);
            QCOMPARE_LT(std::abs(ratio - 1), 0.12);
        }
        QCOMPARE(measuredDepth(surface, zoom, ballRadius + 2.8 * spread), 0);
    }

    void theWavelengthShowsTheSpreadAtAnyZoom()
    {
        for (const auto &[spread, zoom] : {std::pair{0.15, 24.0}, {0.3, 24.0}, {0.3, 60.0}, {0.6, 24.0}}) {
            const double expected = 4 * std::pow(6, std::log10(spread / 0.1));
            const double measured = wavelengthOn(ball(spread, std::array{0.1, 1.0}), zoom);
            qInfo("a spread of %.2f at zoom %.0f has a wavelength of %.1f for %.1f", spread, zoom, measured, expected);
            QCOMPARE_LT(std::abs(std::log2(measured / expected)), 0.4);
        }
        QCOMPARE(ball(1, std::nullopt).range, (std::array{0.5, 2.0}));
    }

    void aSureSurfaceIsNotSteppedOver()
    {
        const QImage picture = cast(ball(0, std::nullopt), {.size = {}, .zoom = 6, .turn = 17, .tilt = 33, .background = {0, 1, 0}});
        for (int i = 0; i < pictureSide * pictureSide; ++i) {
            const QPoint pixel(i % pictureSide, i / pictureSide);
            const double outside = std::hypot(pixel.x() - 127.5, pixel.y() - 127.5) / 6 - ballRadius;
            QVERIFY(std::abs(outside) < 0.35 || (picture.pixel(pixel) == 0xFF00FF00) == (outside > 0));
        }
    }

    void gpuDrawsTheSameBrain()
    {
        const QByteArray call = "brain.nii.gz --level 60 --deviation 8 --no-legend --size 200x150 --renderer ";
        const QImage cpu = m_volume.picture(call + "cpu");
        const double difference = meanDifference(m_volume.picture(call + "gpu"), cpu);
        qInfo("they differ by %.4f of 255", difference);
        QCOMPARE_LT(difference, 0.1);
        QCOMPARE_GT(meanDifference(m_volume.picture(call + "cpu --seed 1"), cpu), 1);
    }

    void everyWayToStoreAVolumeGivesOnePicture()
    {
        const QImage expected = small("lump.nii");
        QCOMPARE(small("lump.nc:mean --frame 2"), expected);
        QCOMPARE(small("lump.nc:mean --frame 2 --deviation lump.nc:half"), expected);
        QVERIFY(small("lump.nc:mean") != expected);
        QCOMPARE(small("days.nc --time-as-height"), expected);
        NetCdfWriter(u"mixed.nc"_s, {{"x", 20, "km", 0, 0.5}, {"depth", 28, "m", 500, 500}, {"time", 2}, {"y", 24, "m", 0, 500}})
            .add("v", [](const Place &p) { return lump(p[0], p[3], 27 - p[1]) - 1 + p[2]; });
        QCOMPARE_LT(meanDifference(small("mixed.nc --frame 2 --spacing 1,1,1"), expected), 0.01);
        QCOMPARE(readVolume({u"mixed.nc"_s}).spacing, (std::array{0.5, 0.5, 0.5}));

        // Sagittal slices of scaled integers: the file's axes run down, to the back, and to the right.
        nifti_1_header header = niftiHeader({28, 24, 20}, DT_INT16, 16);
        header.scl_slope = 0.25;
        header.scl_inter = 2;
        header.sform_code = NIFTI_XFORM_SCANNER_ANAT;
        header.srow_z[0] = header.srow_y[1] = -1;
        header.srow_x[2] = 1;
        writeNifti<qint16>(u"sagittal.nii"_s, header, [](int i, int j, int k) { return 4 * (lump(k, 23 - j, 27 - i) - 2); });
        QCOMPARE(small("sagittal.nii"), expected);
    }

    /// The small ball is at (3.5, 4.5, 6.5) from the middle, and a voxel has 112 / 30 pixels.
    void theViewIsNotMirrored()
    {
        const auto isCovered = [&](const QByteArray &view, double right, double up) {
            return small("lump.nii --deviation 0 " + view).pixel(qRound(56 + right * 112 / 30), qRound(56 - up * 112 / 30)) != 0xFFFFFFFF;
        };
        QVERIFY(isCovered("--turn 0 --tilt 0", 3.5, 6.5) && !isCovered("--turn 0 --tilt 0", -3.5, 6.5));
        QVERIFY(isCovered("--turn 90 --tilt 0", 4.5, 6.5) && !isCovered("--turn 90 --tilt 0", -4.5, 6.5));
        QVERIFY(isCovered("--turn 0 --tilt 90", 3.5, 4.5) && !isCovered("--turn 0 --tilt 90", -3.5, 4.5));
    }

    void aCurvilinearVolumeHasNorthAtTheBack()
    {
        NetCdfWriter(u"ocean.nc"_s, {{"z", 28, "m"}, {"j", 20}, {"i", 24}})
            .add("v", [](const Place &p) { return lump(p[1], 23 - p[2], p[0]); })
            .along({1, 2})
            .add("lon", [](const Place &p) { return 0.25 * p[0]; })
            .add("lat", [](const Place &p) { return 0.25 * (11.5 - p[1]); });
        QCOMPARE(readVolume({u"ocean.nc"_s}).values, readVolume({u"lump.nii"_s}).values);
    }

    void aScanSaysWhatIsNotKnownOrNotShown()
    {
        const auto warningOf = [&](const QByteArray &file) {
            return m_volume.run(file + " --level 0 --deviation 1 --no-legend --size 16").err;
        };
        QVERIFY(warningOf("lump.nii").contains("does not tell left from right"));
        nifti_1_header header = niftiHeader({20, 24, 28}, DT_FLOAT32, 32);
        header.qform_code = NIFTI_XFORM_SCANNER_ANAT;
        writeNifti<float>(u"upright.nii"_s, header, lump);
        QCOMPARE(warningOf("upright.nii"), QByteArray());
        header.quatern_b = std::sin(qDegreesToRadians(17.0F / 2));
        writeNifti<float>(u"oblique.nii"_s, header, lump);
        QVERIFY(warningOf("oblique.nii").contains("oblique by 17"));

        const auto marksOf = [](const QString &file, const VolumeView &view) {
            QImage picture(600, 600, QImage::Format_RGB32);
            picture.fill(Qt::white);
            paintVolumeMarks(picture, VolumeScene({.mean = std::make_shared<VolumeData>(readVolume({file})), .assumedDeviation = 1}), view);
            return picture;
        };
        const QImage behind = marksOf(u"upright.nii"_s, {.turn = 0, .tilt = 0});
        // From the front, the letter for the right is where that for the left was.
        QCOMPARE_LT(
            meanDifference(behind.copy(577, 540, 16, 20), marksOf(u"upright.nii"_s, {.turn = 180, .tilt = 0}).copy(507, 540, 16, 20)), 2);
        QCOMPARE_GT(meanDifference(behind.copy(577, 540, 16, 20), behind.copy(507, 540, 16, 20)), 5);
        const auto middleAt = [&](double turn) { return marksOf(u"upright.nii"_s, {.turn = turn, .tilt = 0}).copy(544, 544, 12, 12); };
        QCOMPARE_GT(meanDifference(middleAt(90), middleAt(-90)), 5);
        QVERIFY(marksOf(u"lump.nii"_s, {}).copy(500, 500, 100, 100) == behind.copy(200, 200, 100, 100));
        QVERIFY(marksOf(u"oblique.nii"_s, {}).copy(0, 0, 300, 30) != behind.copy(0, 0, 300, 30));
        // The bar stands for 5 mm, and the 30 voxels of the box with its rim fill the picture.
        QCOMPARE(std::ranges::count_if(std::views::iota(0, 300), [&](int x) { return qGray(behind.pixel(x, 584)) < 128; }), 100);
    }

    void theLegendFollowsSchemeAndRatio()
    {
        const QImage sheet = m_volume.picture("lump.nii --level 0 --deviation 0.5 --size 400x312 --dark --pixel-ratio 2");
        QCOMPARE(sheet.size(), QSize(800, 624));
        QCOMPARE(sheet.pixel(1, 1), toPixel(Tone::breeze(true).background));
        QCOMPARE(sheet.pixel(1, 622), sheet.pixel(1, 1));
        QCOMPARE(sheet.copy(0, 0, 800, 200),
                 m_volume.picture("lump.nii --level 0 --deviation 0.5 --size 400x100 --dark --pixel-ratio 2 --no-legend"));
    }

    void thePageTurnsCoarselyAndThenRefines()
    {
        VolumePage page;
        page.resize(700, 500);
        QPalette commandsColors = page.palette();
        commandsColors.setColor(QPalette::Text, toPixel(Tone::breeze(false).text));
        page.setPalette(commandsColors);
        showAndActivate(page);
        auto &canvas = find<VolumeCanvas>(page, "volume");
        const auto refined = [&] {
            pictureOf(page, "volumeLegend");
            return eventually([&] { return canvas.isRefined(); }) ? canvas.picture() : QImage();
        };
        QVERIFY(!refined().isNull());
        press(page, "openVolume", {Qt::Key_Space});
        answerFileDialog(page, m_profile.path(u"lump.nii"_s));
        QVERIFY(eventually([&] { return find<QLineEdit>(page, "deviation").text() == "1"_L1; }));
        type(page, "level", u"0"_s);
        press(page, "level", {Qt::Key_Return});
        QVERIFY(eventually([&] { return !widget(page, "work").isVisible(); }));

        press(page, "volume", {Qt::Key_Left, Qt::Key_Plus});
        QVERIFY(!canvas.isRefined());
        const QImage full = refined();
        const QByteArray size = u"%1x%2"_s.arg(full.width()).arg(full.height() + volumeLegendHeight()).toLatin1();
        const QImage sheet = m_volume.picture("lump.nii --level 0 --deviation 1 --turn -50 --zoom 1.25 --size " + size);
        QCOMPARE(meanDifference(full, sheet.copy(full.rect())), 0);

        type(page, "level", u"99"_s);
        press(page, "level", {Qt::Key_Return});
        QVERIFY(eventually([&] { return noticeOf(page).contains("no surface"_L1); }));
    }

    void theCoarsePictureIsLikeTheFullOne()
    {
        const VolumeScene scene({.mean = std::make_shared<VolumeData>(readVolume({u"lump.nii"_s})), .assumedDeviation = 0.3});
        BackdropRenderer renderer(RendererChoice::Cpu);
        const auto blurred = [&](const VolumeView &view) {
            return drawVolume(scene, view, {250, 250}, renderer).scaled(16, 16, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        QCOMPARE_LT(meanDifference(blurred({.isCoarse = true}), blurred({})), meanDifference(blurred({.turn = 0}), blurred({})) / 3);
    }

    void refuses_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("cause");
        QTest::newRow("lump.nii --deviation 1") << 2 << "--level is missing"_ba;
        QTest::newRow("lump.nii --level 0 --deviation -1") << 2 << "--deviation"_ba;
        QTest::newRow("lump.nii --level 0 --deviation 1 --frame 2") << 2 << "only one frame"_ba;
        QTest::newRow("lump.nii --level 0 --deviation 1 --frequency-range 0,1") << 2 << "logarithmic"_ba;
        QTest::newRow("lump.nii --level 7 --deviation 1") << 1 << "no surface at the level 7"_ba;
        QTest::newRow("lump.nii --level 0 --deviation lump.nii") << 1 << "cannot be negative"_ba;
        QTest::newRow("lump.nii --level 0 --deviation brain.nii.gz") << 1 << "differ in size"_ba;
        QTest::newRow("lump.nii --level 0 --deviation 1 --spacing 1,1,500") << 1 << "100 times"_ba;
        QTest::newRow("lump.nc:mean --level 0 --deviation beside.nc") << 1 << "coordinates"_ba;
        QTest::newRow("lump.nc:heat --level 0 --deviation 1") << 1 << "It has: mean, half"_ba;
        QTest::newRow("brain.nii --level 60 --deviation 1") << 1 << "brain.nii"_ba;
        QTest::newRow("days.nc --level 0 --deviation 1") << 1 << "--time-as-height"_ba;
        QTest::newRow("cut.nii --level 0 --deviation 1") << 1 << "truncated"_ba;
        QTest::newRow("cut.nii.gz --level 60 --deviation 1") << 1 << "truncated"_ba;
        QTest::newRow("cut.nc:mean --level 0 --deviation 1") << 1 << "truncated"_ba;
        QTest::newRow("text.nii --level 0 --deviation 1") << 1 << "NIfTI header"_ba;
        QTest::newRow("colors.nii --level 0 --deviation 1") << 1 << "not single numbers"_ba;
        QTest::newRow("huge.nii --level 0 --deviation 1") << 1 << "at most"_ba;
    }

    void refuses()
    {
        m_volume.checkRefusal();
    }
};

QTEST_MAIN(VolumeTest)

#include "volumetest.moc"
