// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/fileicon.h"
#include "color/contrast.h"
#include "grammar/look1/tables.h"
#include "identity/name/nameidentity.h"
#include "tests/harness/harness.h"
#include "tests/harness/names.h"
#include "tests/harness/pictures.h"
#include "thumbnailer/icons/typemark.h"

#include <KLocalizedString>
#include <QTest>
#include <QThreadPool>

#include <future>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

QList<QImage> iconsOf(const QStringList &names, int size, const Settings &settings = Settings::defaults())
{
    QList<QImage> icons;
    for (const QString &name : names) {
        icons.append(fileIcon(name, settings, {.size = size}));
    }
    return icons;
}

}

class FileIconTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

private Q_SLOTS:
    void everyIconFillsItsSquareAndStaysInIt()
    {
        constexpr int size = 64;
        Settings settings = Settings::defaults();
        for (int number = 0; number < 18000; ++number) {
            settings.depth = 1 + number % Grammar::mostDepth;
            const QImage icon = fileIcon(inventedName(number), settings, {.size = size});
            const QRect bounds = paintedBounds(icon);
            const QByteArray which = u"%1 at depth %2"_s.arg(inventedName(number)).arg(settings.depth).toUtf8();
            QVERIFY2(QRect(1, 1, size - 2, size - 2).contains(bounds), which.constData());
            QVERIFY2(cover(icon) > 0.15 && cover(icon) < 0.9, which.constData());
            if (settings.depth >= Grammar::Growth::framingDepth) {
                QVERIFY2(std::max(bounds.width(), bounds.height()) >= size * 0.85, which.constData());
                QVERIFY2(std::min(bounds.width(), bounds.height()) >= size * 0.4, which.constData());
                QVERIFY2((QRectF(bounds).center() - QPointF(size / 2.0, size / 2.0)).manhattanLength() <= 4, which.constData());
            }
        }
    }

    void familiesLookRelatedAndTheirMembersDiffer()
    {
        QList<QImage> leaders;
        for (const QStringList &group : families()) {
            const QList<QImage> icons = iconsOf(group, 48);
            QVERIFY2(closestPair(icons).visibleChange >= 2 * toldApart, qPrintable(group.first()));
            for (const QImage &icon : icons) {
                QVERIFY2(silhouetteOverlap(icon, icons.first()) > 0.45, qPrintable(group.first()));
            }
            leaders.append(icons.first());
        }
        QCOMPARE_GT(closestPair(leaders).visibleChange, 0.75);
    }

    void namesThatAreEasilyConfusedLookDifferent_data()
    {
        QTest::addColumn<QStringList>("names");
        QTest::newRow("like URLs") << namesLikeUrls();
        QTest::newRow("anagrams") << QStringList{u"listen"_s, u"silent"_s};
        QTest::newRow("swapped digits") << QStringList{u"scan12"_s, u"scan21"_s};
        QTest::newRow("padded") << QStringList{u"part9"_s, u"part09"_s, u"part009"_s};
        QTest::newRow("digests") << QStringList{u"9f86d081884c7d659a2feaa0c55ad015"_s, u"9f86d081884c7d659a2feaa0c55ad016"_s};
        QTest::newRow("numbers that share traits")
            << u"Khmer_1.dat Khmer_71.dat fixed_27.dat fixed_97.dat ptx_12.dat ptx_82.dat"_s.split(u' ');
        for (const QString &pattern : {u"IMG_0%1.dng"_s, u"chapter%1.tex"_s, u"%1"_s, u"backup-%1.tar.gz"_s}) {
            QStringList series;
            for (int number = 100; number < 200; ++number) {
                series.append(pattern.arg(number));
            }
            QTest::newRow(qPrintable(pattern)) << series;
        }
    }

    void namesThatAreEasilyConfusedLookDifferent()
    {
        QFETCH(QStringList, names);
        QCOMPARE_GE(closestPair(iconsOf(names, 48)).visibleChange, toldApart);
    }

    void withoutMutationAFamilyHasOneIcon()
    {
        Settings settings = Settings::defaults();
        settings.mutation = 0;
        const QList<QImage> icons = iconsOf({u"paper1.tex"_s, u"paper2.pdf"_s, u"paper_notes.tex"_s}, 48, settings);
        QCOMPARE(icons[0], icons[1]);
        QCOMPARE_NE(icons[0], icons[2]);
    }

    void inkHasNoColor()
    {
        Settings settings = Settings::defaults();
        settings.ink = true;
        for (int number = 0; number < 50; ++number) {
            QVERIFY(fileIcon(inventedName(number), settings, {.size = 32, .dark = number % 2 == 0}).allGray());
        }
    }

    void aVariationIsAnotherIcon()
    {
        const Settings settings = Settings::defaults();
        QCOMPARE_GT(
            closestPair({fileIcon(u"a.txt"_s, settings, {}), fileIcon(u"a.txt"_s, settings, {.pin = {.variation = 1}})}).visibleChange,
            0.75);
    }

    void everyPartHasAnEdgeOnEveryGround()
    {
        using Grammar::Palette;
        for (int number = 0; number < 3000; ++number) {
            const Grammar::Design design(Grammar::lookOneTables, identify(inventedName(number), lookOneVocabulary()).seeds, {});
            for (const auto &[ground, dark] : {std::pair{0xFFFFFFU, false}, {0x141618U, true}, {0x3DAEE9U, false}, {0x3DAEE9U, true}}) {
                const Palette palette(design, {.dark = dark});
                for (const Palette::Paint paint : {Palette::Main, Palette::Second}) {
                    QCOMPARE_GT(std::max(contrastRatio(palette.rim(paint), fromPixel(ground)),
                                         contrastRatio(palette.color(paint), fromPixel(ground))),
                                2);
                }
            }
        }
    }

    void anyThreadMayAskForAnyTheme()
    {
        KLocalizedString::languages(); // As every program does, it first uses KI18n in its main thread.
        // Each in turn finds the theme that the other one loaded, as Dolphin's threads do after a change of the color scheme.
        std::array<QThreadPool, 2> threads;
        for (int round = 0; round < 60; ++round) {
            const int side = 16 + round / 2;
            const bool dark = round % 3 == 0;
            const auto task =
                std::make_shared<std::packaged_task<QImage()>>([=] { return typeMark(typeOfName(u"notes.txt"_s), side, {dark}); });
            std::future<QImage> result = task->get_future();
            threads[round % 2].start([task] { (*task)(); });
            const QImage mark = result.get();
            QCOMPARE(mark.size(), QSize(side, side));
            QCOMPARE_GT(cover(mark), 0.2);
        }
    }

    void theSameIconAtEverySize()
    {
        for (int number = 0; number < 100; ++number) {
            const QImage large = fileIcon(inventedName(number), Settings::defaults(), {.size = 512});
            for (const int size : {128, 160, 192, 256}) {
                const QImage reduced = large.scaled(size, size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
                QCOMPARE_LT(meanDifference(fileIcon(inventedName(number), Settings::defaults(), {.size = size}), reduced), 2);
            }
        }
    }
};

QTEST_MAIN(FileIconTest)

#include "fileicontest.moc"
