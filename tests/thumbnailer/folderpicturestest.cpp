// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "profile/activation/previewers.h"
#include "profile/pins/pictures.h"
#include "support/bytes.h"
#include "tests/harness/harness.h"
#include "tests/harness/pictures.h"
#include "tests/harness/previews.h"
#include "textures/backdrop/styles.h"
#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/coverage.h"
#include "thumbnailer/icons/fileicon.h"

#include <QDir>
#include <QPainter>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// `scenery backdrop`, users' pictures, folder icons through a real preview job, and the rule for badges.
class FolderPicturesTest : public QObject
{
    Q_OBJECT

private:
    QImage backdrop(const QByteArrayList &arguments) const
    {
        const QString file = m_profile.path(u"out.png"_s);
        const Outcome outcome =
            scenery(QByteArrayList{"backdrop", "--size", "320x200", "--renderer", "cpu", "-o", file.toUtf8()} + arguments);
        return outcome.status == 0 ? QImage(file) : QImage();
    }

    static QImage preview(const QString &path, qreal ratio = 1, const QStringList &plugins = {folderThumbnailerId})
    {
        return previewsOf({path}, plugins, 128, ratio).value(path);
    }

    static FolderIdentity identity(const QString &path)
    {
        return identifyFolder(Location::fromText(path));
    }

    static QImage bareIcon(Seed seed, const Settings &settings, int size, const std::optional<BackdropPin> &pin = {})
    {
        FolderIdentity folder;
        folder.seed = seed;
        folder.pin = pin;
        return folderIcon(folder, settings, {}, size);
    }

    static Settings inLook(int look, BackdropStyle style = {})
    {
        Settings settings = Settings::defaults();
        settings.look = look;
        settings.style = style;
        return settings;
    }

    /// The share of the pairs of 40 folders that differ visibly in less than a quarter of their pixels.
    static double lookAlikes(const Settings &settings, int size, const std::optional<BackdropPin> &pin = {})
    {
        QList<QImage> icons;
        int alike = 0;
        for (int sibling = 0; sibling < 40; ++sibling) {
            const QImage icon = bareIcon(derive(77, sibling), settings, size, pin);
            alike += std::ranges::count_if(icons, [&](const QImage &other) { return closestPair({icon, other}).visibleChange < 0.25; });
            icons.append(icon);
        }
        return alike / (40 * 39 / 2.0);
    }

    Profile m_profile;

private Q_SLOTS:
    void namesakesGetClearlyDifferentBackdrops()
    {
        const QByteArray spring = m_profile.path(u"Project/2023 Spring/A"_s).toUtf8();
        QCOMPARE(meanDifference(backdrop({spring}), backdrop({spring + "/"})), 0);
        QCOMPARE_GT(meanDifference(backdrop({spring}), backdrop({m_profile.path(u"Project/2023 Summer/A"_s).toUtf8()})), 5);
        QCOMPARE_GT(meanDifference(backdrop({"/caf\xe9"}), backdrop({"/caf\xe8"})), 5);
        QCOMPARE(meanDifference(backdrop({"/a"}), drawBackdrop(backdropRecipe(identity(u"/a"_s), Settings::defaults(), {}), {320, 200})),
                 0);
    }

    void everyOptionChangesThePicture()
    {
        const QImage plain = backdrop({"/a"});
        for (const QByteArray &option :
             {"--dark"_ba, "--zoom=2"_ba, "--style=flow"_ba, "--pixel-ratio=2"_ba, "--strength=90"_ba, "--monochrome"_ba}) {
            const QImage changed = backdrop({"/a", option});
            QVERIFY2(!changed.isNull() && meanDifference(changed, plain) > 0.5, option.constData());
        }
    }

    void wrongCallsNameTheirCause()
    {
        const QByteArray out = m_profile.path(u"out.png"_s).toUtf8();
        for (const QByteArray &option :
             {"--size=99999x1"_ba, "--zoom=0"_ba, "--style=marble"_ba, "--renderer=x"_ba, QByteArray(2000, 'x').prepend("--caption=")}) {
            const Outcome outcome = scenery({"backdrop", "/a", "-o", out, option});
            QCOMPARE(outcome.status, 2);
            QVERIFY2(outcome.err.contains(option.split('=').first()), outcome.err.constData());
        }
    }

    void aCaptionIsBleachedAroundAndNowhereElse()
    {
        for (const bool dark : {false, true}) {
            const Tone tone = Tone::breeze(dark);
            QImage picture(600, 400, QImage::Format_RGB32);
            picture.fill(Qt::gray);
            drawCaption(picture, u"IIIIII IIIIII"_s, tone);
            QCOMPARE(picture.pixelColor(300, 100), QColor(Qt::gray));
            const auto nearness = [&](int y) { return 1 / contrastRatio(fromPixel(picture.pixel(300, y)), tone.background); };
            QVERIFY(nearness(200) > nearness(178) && nearness(178) > nearness(160));
        }
        QCOMPARE_GT(meanDifference(backdrop({"/a", "--caption", "<b>%s%n</b>"}), backdrop({"/a"})), 0.3);
    }

    void labelsStayReadableOnAnyPicture()
    {
        Random random(1);
        QImage picture(64, 64, QImage::Format_RGB32);
        for (int index = 0; index < 64 * 64; ++index) {
            picture.setPixel(index % 64, index / 64, index < 2 ? 0xFFFFFFFF * index | 0xFF000000 : random.next() | 0xFF000000);
        }
        for (int tested = 0; tested < 100;) {
            Tone tone;
            tone.text = fromPixel(random.next());
            tone.background = fromPixel(random.next());
            tone.strength = random.integer(0, 100);
            if (contrastRatio(tone.text, tone.background) < readableContrast) {
                continue;
            }
            ++tested;
            const QImage toned = tonedPicture(picture, tone);
            for (int index = 0; index < 64 * 64; ++index) {
                QVERIFY(contrastRatio(tone.text, fromPixel(toned.pixel(index % 64, index / 64))) >= readableContrast);
            }
        }
        QCOMPARE_GT(qGray(tonedPicture(picture, {}).pixel(1, 0)) - qGray(tonedPicture(picture, {}).pixel(0, 0)), 50);
    }

    void kioGetsTheFoldersIcon()
    {
        for (const QString &name : {u"a#1"_s, u"100%"_s, u"a%20b"_s, u"what?"_s}) {
            const QString path = QFileInfo(m_profile.write(name + "/file"_L1, "x")).path();
            for (const qreal ratio : {1.0, 1.25, 2.0}) {
                const QImage shown = preview(path, ratio); // The first one records a newcomer's look.
                QCOMPARE_LT(meanDifference(shown, folderIcon(identity(path), *currentSettings(), {}, qRound(128 * ratio))), 0.1);
            }
        }
    }

    void smallFoldersOfLookTwoAreToldApart_data()
    {
        QTest::addColumn<int>("size");
        QTest::addColumn<int>("style");
        for (const int size : {16, 22}) {
            for (int style = 0; style < std::ssize(backdropStyles); ++style) {
                QTest::addRow("%s at %d", qPrintable(backdropStyleNames()[style]), size) << size << style;
            }
        }
    }

    /// A folder knows nothing of its siblings, so now and then two draw the same cloth and a like paper.
    void smallFoldersOfLookTwoAreToldApart()
    {
        QFETCH(int, size);
        QFETCH(int, style);
        Settings settings = inLook(2, allBackdropStyles.at(style));
        QCOMPARE_LT(lookAlikes(settings, size), 0.005);
        // Without color, little but the cut is left, and one pair in twenty has the same.
        Settings before = inLook(1, settings.style);
        settings.monochrome = before.monochrome = true;
        QVERIFY(bareIcon(1, settings, size).allGray());
        QCOMPARE_LT(lookAlikes(settings, size), lookAlikes(before, size) / 2);
    }

    void siblingsWithOneBackdropDifferByTheirCloth()
    {
        for (const BackdropPin &pin : {BackdropPin{.seed = 7}, BackdropPin{.kind = BackdropPin::Kind::None}}) {
            QCOMPARE(lookAlikes(inLook(1), 16, pin), 1);
            QCOMPARE_LT(lookAlikes(inLook(2), 16, pin), 0.05);
        }
    }

    void aFolderOfLookTwoIsTheSameAtEverySize()
    {
        for (Seed seed = 0; seed < 60; ++seed) {
            const Settings settings = inLook(2, allBackdropStyles[seed % allBackdropStyles.size()]);
            const auto reduced = [&](int size) {
                return bareIcon(seed, settings, size).scaled(8, 8, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            };
            QCOMPARE_LT(meanDifference(reduced(64), reduced(256)), 3);
        }
        for (int size = leastIconSize; size < 70; ++size) {
            const QImage icon = bareIcon(size, inLook(2), size);
            QCOMPARE_GT(cover(icon), 0.55);
            // The left edge is sharp.
            QCOMPARE(qAlpha(icon.pixel(paintedBounds(icon).left(), size * 2 / 3)), 255);
        }
    }

    void aFolderKeepsTheIconThatTheUserSet()
    {
        m_profile.write(u"views/.directory"_s, "[Dolphin]\nIcon=no\n[Desktop Entry]\nIcon=\n");
        QVERIFY(!preview(m_profile.path(u"views"_s)).isNull());
        m_profile.write(u"custom/.directory"_s, "[Desktop Entry]\r\nIcon[$e] = folder-music\r\n");
        QVERIFY(preview(m_profile.path(u"custom"_s)).isNull());
    }

    void kdesFolderPreviewerComesFirst()
    {
        const QString path = QFileInfo(m_profile.write(u"both/file"_s, "x")).path();
        QCOMPARE_GT(meanDifference(preview(path, 1, {folderThumbnailerId, u"directorythumbnail"_s}), preview(path)), 5);
    }

    void aLogoOnTransparencyShowsInBothSchemes_data()
    {
        QTest::addColumn<QColor>("color");
        QTest::addColumn<int>("side");
        QTest::newRow("white pattern") << QColor(Qt::white) << 200;
        QTest::newRow("black pattern") << QColor(Qt::black) << 200;
        QTest::newRow("large and red") << QColor(Qt::red) << 800;
    }

    void aLogoOnTransparencyShowsInBothSchemes()
    {
        QFETCH(QColor, color);
        QFETCH(int, side);
        QImage logo(side, side, QImage::Format_ARGB32);
        logo.fill(Qt::transparent);
        QPainter(&logo).fillRect(side / 4, side / 4, side / 2, side / 2, color);
        QVERIFY(logo.save(m_profile.path(u"logo.png"_s)));
        FolderIdentity folder;
        folder.pin = {.kind = BackdropPin::Kind::Picture, .picture = storePicture(m_profile.path(u"logo.png"_s))};
        for (const bool dark : {false, true}) {
            const Viewing viewing = Viewing::breeze(dark);
            const QImage backdrop = drawBackdrop(backdropRecipe(folder, Settings::defaults(), viewing), {side, side});
            QCOMPARE(backdrop.pixel(5, 5), toPixel(viewing.background));
            QCOMPARE_GT(meanDifference(backdrop.copy(side / 2, side / 2, 1, 1), backdrop.copy(5, 5, 1, 1)), 15);
        }
    }
};

QTEST_MAIN(FolderPicturesTest)

#include "folderpicturestest.moc"
