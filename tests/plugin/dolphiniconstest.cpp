// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/desktoptest.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"

#include <sys/stat.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The previewers' icons and the badges in the real Dolphin, looked for on the screen. This is all that shows without full icons.
class DolphinIconsTest : public DesktopTest
{
    Q_OBJECT

private:
    static QImage iconOf(const QString &name, int variation = 0)
    {
        return halved(fileIcon(name, *currentSettings(), {.size = 128, .pin = {variation}}));
    }

    static QImage badgeOf(const QString &name, int size = 22, int variation = 0)
    {
        return fileIcon(name, *currentSettings(), {.size = size, .pin = {variation}});
    }

    static QImage folderIconOf(const QString &path)
    {
        return halved(folderIcon(identifyFolder(Location::fromText(path)), *currentSettings(),
                                 glyphOf(QFileInfo(path).fileName(), currentChoices()), 128));
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QByteArray>("publicOnly");
        QTest::newRow("private route") << "0"_ba;
        QTest::newRow("public route") << "1"_ba;
    }

    void init()
    {
        QFETCH_GLOBAL(QByteArray, publicOnly);
        qputenv("SCENERY_PUBLIC_ONLY", publicOnly);
        QDir(m_profile.path()).removeRecursively();
        makeFolder({});
        resetDesktop();
        QVERIFY(succeeds({"config", "set", "typeMark", "false"}));
        QVERIFY(succeeds({"config", "set", "fullIcons", "false"}));
    }

    void showsNewSettingsAndPinsAtOnceAndAfterARestart()
    {
        const QString name = u"doodleView.java"_s;
        m_profile.write("live/"_L1 + name, "class A {}");
        const QString folder = makeFolder(u"live/Letters"_s);
        {
            Dolphin dolphin(m_screen, m_profile.path(u"live"_s));
            const QImage first = iconOf(name);
            const QImage firstFolder = folderIconOf(folder);
            QVERIFY(appears(dolphin, first));
            QVERIFY(appears(dolphin, firstFolder));

            QVERIFY(succeeds({"config", "set", "depth", "1"}));
            QVERIFY(appears(dolphin, iconOf(name)));
            QVERIFY(vanishes(dolphin, first));

            QVERIFY(succeeds({"pin", "icon", name.toUtf8(), "Letters", "--variation", "7"}));
            QVERIFY(succeeds({"reroll", "backdrop", folder.toUtf8()}));
            QVERIFY(appears(dolphin, iconOf(name, 7)));
            QVERIFY(appears(dolphin, folderIconOf(folder)));
            QVERIFY(!isShown(dolphin, iconOf(name)));
            QVERIFY(!isShown(dolphin, firstFolder));
            QVERIFY(dolphin.quit());
        }
        const Dolphin dolphin(m_screen, m_profile.path(u"live"_s));
        QVERIFY(appears(dolphin, iconOf(name, 7)));
        QVERIFY(appears(dolphin, folderIconOf(folder)));
    }

    void refreshesALargeFolderToo()
    {
        for (int number = 0; number < 1100; ++number) {
            m_profile.write(u"large/file%1.txt"_s.arg(number), "text");
        }
        const Dolphin dolphin(m_screen, m_profile.path(u"large"_s));
        QVERIFY(appears(dolphin, iconOf(u"file1.txt"_s)));
        QVERIFY(succeeds({"reroll", "icon", "file1.txt"}));
        QVERIFY(appears(dolphin, iconOf(u"file1.txt"_s, 1)));
    }

    void aChangeDisturbsNoRenameSelectionOrScrollPosition()
    {
        for (int number = 1000; number < 2200; ++number) {
            m_profile.write(u"renaming/file%1.txt"_s.arg(number), "text");
        }
        const Dolphin dolphin(m_screen, m_profile.path(u"renaming"_s));
        QVERIFY(appears(dolphin, iconOf(u"file1001.txt"_s)));
        Screen::xdotool({u"key"_s, u"End"_s});
        QVERIFY(appears(dolphin, iconOf(u"file2197.txt"_s)));
        QVERIFY(eventually([&] { return dolphin.probe(u"Rename"_s, {false}).toBool(); }));
        Screen::xdotool({u"key"_s, u"ctrl+a"_s, u"t"_s, u"y"_s});
        QRect before;
        QVERIFY(eventually([&] {
            QTest::qWait(300); // Until the view has stopped scrolling.
            const QRect now = findIcon(dolphin.grabPane(), iconOf(u"file2197.txt"_s), 6);
            return !now.isEmpty() && std::exchange(before, now) == now;
        }));

        QVERIFY(succeeds({"reroll", "icon", "file2197.txt", "file1001.txt"}));
        QVERIFY(appears(dolphin, iconOf(u"file2197.txt"_s, 1)));
        QCOMPARE(findIcon(dolphin.grabPane(), iconOf(u"file2197.txt"_s, 1), 6), before);
        Screen::xdotool({u"key"_s, u"p"_s, u"e"_s, u"d"_s, u"Return"_s});
        QVERIFY(eventually([&] { return QFile::exists(m_profile.path(u"renaming/typed"_s)); }));
        QVERIFY(!QFile::exists(m_profile.path(u"renaming/file2199.txt"_s)));
        // An item that was out of sight has changed too.
        Screen::xdotool({u"key"_s, u"Home"_s});
        QVERIFY(appears(dolphin, iconOf(u"file1001.txt"_s, 1)));
    }

    void showsAChangeThatComesDuringAResize()
    {
        m_profile.write(u"resized/notes.txt"_s, "text");
        const Dolphin dolphin(m_screen, m_profile.path(u"resized"_s));
        QVERIFY(appears(dolphin, iconOf(u"notes.txt"_s)));
        dolphin.probe(u"Shake"_s, {1500});
        QVERIFY(succeeds({"reroll", "icon", "notes.txt"}));
        QVERIFY(appears(dolphin, iconOf(u"notes.txt"_s, 1)));
    }

    void iconsFollowAStyleWithColorsOfItsOwn()
    {
        const QString name = u"doodleView.java"_s;
        m_profile.write("styled/"_L1 + name, "class A {}");
        const QImage dark = halved(fileIcon(name, *currentSettings(), {.size = 128, .dark = true}));
        QVERIFY(findIcon(iconOf(name), dark, 6).isEmpty());
        const Dolphin dolphin(m_screen, m_profile.path(u"styled"_s), {.variables = {u"QT_STYLE_OVERRIDE=kvantum-dark"_s}});
        QVERIFY(appears(dolphin, dark));
        QCOMPARE_LT(qGray(dolphin.grabPane().pixel(400, 300)), 128);
    }

    void badgesWhatHasNoIconOfOurs()
    {
        const QString folder = makeFolder(u"badges"_s);
        m_profile.write(u"badges/empty.txt"_s, "");
        m_profile.write(u"badges/written.txt"_s, "text");
        m_profile.write(u"badges/Custom/.directory"_s, "[Desktop Entry]\nIcon=folder-music\n");
        QVERIFY(QFile::link(u"/nowhere"_s, folder + "/broken"_L1));
        QCOMPARE(::mkfifo(QFile::encodeName(folder + "/pipe"_L1).constData(), 0600), 0);
        QImage photo(200, 200, QImage::Format_RGB32);
        photo.fill(Qt::darkGreen);
        QVERIFY(photo.save(folder + "/holiday.png"_L1));
        m_profile.write(u"badges/invoice.ps"_s, "%!PS\n100 100 moveto 400 600 lineto stroke showpage\n");

        const Dolphin dolphin(m_screen, folder);
        QVERIFY(appears(dolphin, iconOf(u"written.txt"_s)));
        QVERIFY(appears(dolphin, photo.copy(0, 0, 40, 40)));
        for (const QString &name : {u"empty.txt"_s, u"broken"_s, u"pipe"_s, u"invoice.ps"_s}) {
            QVERIFY2(appears(dolphin, badgeOf(name)), qPrintable(name));
        }
        for (const QString &name : {u"written.txt"_s, u"holiday.png"_s, u"Custom"_s}) {
            QVERIFY2(!isShown(dolphin, badgeOf(name)), qPrintable(name));
        }
        QVERIFY(!isShown(dolphin, folderIconOf(folder + "/Custom"_L1)));
        keepScreenshot("badges");

        QVERIFY(succeeds({"config", "set", "badges", "all"}));
        QVERIFY(appears(dolphin, badgeOf(u"holiday.png"_s)));
        QVERIFY(!isShown(dolphin, badgeOf(u"written.txt"_s)));
        QVERIFY(succeeds({"reroll", "icon", "pipe"}));
        QVERIFY(appears(dolphin, badgeOf(u"pipe"_s, 22, 1)));

        m_profile.write(u"badges/empty.txt"_s, "no longer");
        QVERIFY(appears(dolphin, iconOf(u"empty.txt"_s)));
        QVERIFY(vanishes(dolphin, badgeOf(u"empty.txt"_s)));

        // Without previews, icons are 32 px.
        dolphin.trigger(u"show_preview"_s);
        QVERIFY(appears(dolphin, badgeOf(u"written.txt"_s, 16)));
        dolphin.trigger(u"show_preview"_s);
        QVERIFY(appears(dolphin, iconOf(u"written.txt"_s)));
        QVERIFY(vanishes(dolphin, badgeOf(u"written.txt"_s)));

        QVERIFY(succeeds({"config", "set", "badges", "off"}));
        QVERIFY(vanishes(dolphin, badgeOf(u"broken"_s)));
    }

    void anExpandedSubfolderHasBadgesAndLeavesTheBackdrop()
    {
        m_profile.write(u"tree/branch/empty leaf"_s, "");
        const Dolphin dolphin(m_screen, m_profile.path(u"tree"_s));
        dolphin.trigger(u"details"_s);
        const BackdropRecipe recipe = backdropRecipe(identifyFolder(Location::fromText(m_profile.path(u"tree"_s))), *currentSettings(),
                                                     {.zoom = std::exp2(-1 / 8.0)});
        const QImage backdrop = drawBackdrop(recipe, {64, 400}).copy(0, 336, 64, 64);
        const auto isBackdropShown = [&] { return meanDifference(dolphin.grabPane().copy(0, 336, 64, 64), backdrop) < 0.5; };
        QVERIFY(eventually(isBackdropShown)); // That of the Icons view fades out first.
        QVERIFY(eventually([&] {
            Screen::xdotool({u"key"_s, u"Home"_s, u"Right"_s});
            return isShown(dolphin, badgeOf(u"empty leaf"_s, 16));
        }));
        QVERIFY(isBackdropShown());
    }

    void badgesATabThatWasOpenedBehindAnother()
    {
        m_profile.write(u"behind/invoice.ps"_s, "%!PS\n100 100 moveto 400 600 lineto stroke showpage\n");
        const Dolphin dolphin(m_screen, makeFolder(u"in front"_s));
        dolphin.probe(u"OpenTab"_s, {m_profile.path(u"behind"_s)});
        QTest::qWait(2000); // Dolphin makes the preview while the tab is hidden.
        dolphin.trigger(u"activate_next_tab"_s);
        QVERIFY(appears(dolphin, badgeOf(u"invoice.ps"_s)));
    }

    void badgesItemsThatAreNotLocal()
    {
        m_profile.write(u"packed/letter.txt"_s, "text");
        const QString archive = m_profile.path(u"packed.tar"_s);
        QCOMPARE(QProcess::execute(u"tar"_s, {u"-cf"_s, archive, u"-C"_s, m_profile.path(), u"packed"_s}), 0);
        const Dolphin dolphin(m_screen, "tar:"_L1 + archive + "/packed"_L1);
        QVERIFY(appears(dolphin, badgeOf(u"letter.txt"_s)));
    }
};

QTEST_MAIN(DolphinIconsTest)

#include "dolphiniconstest.moc"
