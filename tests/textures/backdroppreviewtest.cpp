// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/preview/backdroppreview.h"
#include "tests/harness/harness.h"
#include "tests/textures/colors.h"
#include "tests/textures/pictures.h"
#include "textures/core/texturelook.h"

#include <QDateTime>
#include <QDir>
#include <QTest>

#include <set>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

BackdropPreviewRequest smallRequest(BackdropStyle style)
{
    auto request = BackdropPreviewRequest::picker(style, {}, 1.25);
    request.size = {192, 96};
    request.samples = 64;
    return request;
}

BackdropPreview uncached(const BackdropPreviewRequest &request)
{
    return makeBackdropPreview(request, {}, Preview::Cache({})).value_or(BackdropPreview());
}

/// A part of the map, if all of it had this backdrop.
QImage partOf(const BackdropPreviewRequest &request, const BackdropDesign &design, const QRect &part)
{
    return Testing::backdrop(design, part.size(), {request.pixelRatio * request.scale(), 1, part.x(), part.y()}, request.tone);
}

/// Whether the map had to be made.
bool isMade(const BackdropPreviewRequest &request, const Preview::Cache &cache)
{
    bool made = false;
    makeBackdropPreview(request, {[&](double) { made = true; }}, cache);
    return made;
}

Preview::Patchwork plain(std::uint32_t color)
{
    Preview::Patchwork work{{{1, 1}, {{0.5}}}, Bitmap({10, 10}), std::vector<std::uint16_t>(100)};
    std::ranges::fill(work.picture.pixels, color);
    return work;
}

}

class BackdropPreviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSpotGivesTheBackdropThatItShows()
    {
        for (const auto style : allBackdropStyles) {
            auto request = smallRequest(style);
            request.look = &lookTwoTextures();
            request.seed = 3;
            const BackdropPreview preview = uncached(request);
            const QImage picture = preview.image();
            QCOMPARE(picture.deviceIndependentSize(), request.size);
            Random random(1);
            for (int trial = 0; trial < 40; ++trial) {
                const QPoint click{random.integer(0, 191), random.integer(0, 95)};
                const QPointF spot = preview.spotAt(click);
                QCOMPARE_LE((spot - click).manhattanLength(), 17);
                const BackdropDesign design = preview.designAt(click);
                const QRect middle((spot * request.pixelRatio).toPoint(), QSize(1, 1));
                QCOMPARE(picture.copy(middle).pixel(0, 0), partOf(request, design, middle).pixel(0, 0));
                QCOMPARE(mapNumberOf(design), request.seed);
                QVERIFY(preview.designAt(preview.spotOf(design).value_or(QPointF(-1, -1))) == design);
            }
            const QPoint cell(2, 1);
            QCOMPARE(preview.cellAt(preview.centerOf(cell)), cell);
            QCOMPARE(preview.spotAt(preview.centerOf(cell)), preview.centerOf(cell));
            QVERIFY(!preview.spotOf({style, 7}));
        }
    }

    void theChoosersMapIsContinuousAndHasManyShapes_data()
    {
        Testing::addStyleRows();
    }

    void theChoosersMapIsContinuousAndHasManyShapes()
    {
        QFETCH(BackdropStyle, style);
        auto request = BackdropPreviewRequest::picker(style, {});
        request.look = &lookTwoTextures();
        const BackdropPreview preview = uncached(request);
        const QImage picture = preview.image();
        Random random(2);
        double shown = 0;
        double beside = 0;
        double anywhere = 0;
        double inShape = 0;
        std::set<Seed> seeds;
        std::set<int> hues;
        for (int trial = 0; trial < 150; ++trial) {
            const auto somewhere = [&] { return QPoint{16 * random.integer(0, 34), 16 * random.integer(0, 22)}; };
            const QRect patch(somewhere(), QSize(16, 16));
            const BackdropDesign design = preview.designAt(patch.center());
            const QImage own = partOf(request, design, patch);
            const auto unlike = [&](const BackdropDesign &other) { return Testing::meanDifference(own, partOf(request, other, patch)); };
            shown += Testing::meanDifference(own, picture.copy(patch));
            beside += unlike(preview.designAt(patch.center() + (trial % 2 == 0 ? QPoint(16, 0) : QPoint(0, 16))));
            BackdropDesign stranger = preview.designAt(somewhere());
            anywhere += unlike(stranger);
            // The first four parameters are the palette.
            std::copy_n(design.parameters.begin(), 4, stranger.parameters.begin());
            inShape += unlike(stranger);
            seeds.insert(design.seed);
            hues.insert(static_cast<int>(6.99 * design.parameters[0]));
        }
        QCOMPARE_LT(shown, 0.13 * anywhere);
        QCOMPARE_LT(beside, 0.35 * anywhere);
        QCOMPARE_GT(inShape, 0.2 * anywhere);
        QCOMPARE(std::ssize(seeds), entryOf(style).preview.seeds);
        QCOMPARE(hues.size(), 7U);
    }

    void aDarkMapHasTheDarkPalette()
    {
        auto request = smallRequest(styleNamed("grain"));
        request.tone = BackdropPreviewRequest::picker(request.style, Tone::breeze(true)).tone;
        QCOMPARE_GT(Testing::mudShare(uncached(request).image()), 0.1);
        request.look = &lookTwoTextures();
        QCOMPARE(Testing::mudShare(uncached(request).image()), 0);
    }

    void mapsAreCached()
    {
        const Testing::Profile profile;
        const Preview::Cache cache(profile.path(u"cache"_s));
        auto request = smallRequest(styleNamed("grain"));
        std::stop_source source;
        source.request_stop();
        QVERIFY(!makeBackdropPreview(request, {{}, source.get_token()}, cache));

        const BackdropPreview made = makeBackdropPreview(request, {}, cache).value_or(BackdropPreview());
        QVERIFY(!isMade(request, cache));
        const BackdropPreview kept = makeBackdropPreview(request, {}, cache).value_or(BackdropPreview());
        QCOMPARE(kept.image(), made.image());
        QVERIFY(kept.designAt({150, 70}) == made.designAt({150, 70}));
        request.tone = Tone::breeze(true);
        QVERIFY(isMade(request, cache));
        request.seed = 1;
        QVERIFY(isMade(request, cache));
        TextureLook retuned;
        request.look = &retuned;
        QVERIFY(!isMade(request, cache));
        retuned.tones.wheel[3] += 20;
        QVERIFY(isMade(request, cache));
    }

    void theCacheIsBoundedAndForgiving()
    {
        const Testing::Profile profile;
        // Room for two.
        const Preview::Cache cache(profile.path(u"cache"_s), 1500);
        for (const Seed key : {1, 2}) {
            cache.keep(key, plain(key));
            QFile file(profile.path(u"cache/%1.preview"_s.arg(key)));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QVERIFY(file.setFileTime(QDateTime::fromSecsSinceEpoch(1000 * static_cast<qint64>(key)), QFileDevice::FileModificationTime));
        }
        QVERIFY(cache.find(1));
        cache.keep(3, plain(3));
        QVERIFY(cache.find(1) && !cache.find(2) && cache.find(3));

        QFile file(profile.path(u"cache/3.preview"_s));
        QVERIFY(file.open(QIODevice::ReadWrite | QIODevice::Unbuffered) && file.seek(100) && file.putChar('x'));
        QVERIFY(!cache.find(3));
        QVERIFY(file.resize(5));
        QVERIFY(!cache.find(3));

        const Preview::Cache blocked(profile.write(u"file"_s, {}) + u"/cache"_s);
        blocked.keep(1, plain(1));
        QVERIFY(!blocked.find(1));
    }

    void command()
    {
        const Testing::Profile profile;
        const QString output = profile.path(u"map.png"_s);
        const auto preview = [&](const QByteArray &words) {
            return Testing::scenery(QByteArrayList{"preview", "-o", output.toUtf8()} + words.split(' '));
        };
        QVERIFY(preview("--size 64").err.contains("--style"));
        QVERIFY(preview("--style flow --samples 100").err.contains("256 patches"));
        QVERIFY(preview("--style flow --size 4096").err.contains("--patch"));
        QVERIFY(preview("--style grain --paint x.png --parameters hue,gloss").err.contains("regularity"));

        QCOMPARE(preview("--style paper --size 96x64 --samples 32 --no-cache").status, 0);
        QCOMPARE(QImage(output).size(), QSize(96, 64));
        QVERIFY(QDir(Preview::Cache::defaultFolder()).isEmpty());
        QCOMPARE(preview("--style paper --size 96x64 --samples 32").status, 0);
        QVERIFY(!QDir(Preview::Cache::defaultFolder()).isEmpty());

        // Black on the left and red on the right.
        QImage painting(2, 1, QImage::Format_RGB32);
        painting.setPixel(0, 0, 0xFF000000);
        painting.setPixel(1, 0, 0xFFFF0000);
        QVERIFY(painting.save(profile.path(u"paint.png"_s)));
        QCOMPARE(preview("--style grain --size 128x64 --patch 64 --parameters frequency --paint " + profile.path(u"paint.png"_s).toUtf8())
                     .status,
                 0);
        const auto busyness = [picture = QImage(output)](int left) {
            return Testing::meanDifference(picture.copy(left, 0, 40, 60), picture.copy(left + 1, 1, 40, 60));
        };
        QCOMPARE_GT(busyness(85), 2 * busyness(0));
    }
};

QTEST_GUILESS_MAIN(BackdropPreviewTest)

#include "backdroppreviewtest.moc"
