// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/programs.h"
#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "profile/activation/switchrecord.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <cmath>
#include <numbers>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The real Kate and Konsole beside the real Dolphin, by what is on the screen.
class ProgramsTest : public DesktopTest
{
    Q_OBJECT

    static constexpr QRect left{0, 0, 700, 640};
    static constexpr QRect right{700, 0, 900, 640};

    static QImage iconOf(const QString &path, int size, ItemKind kind = ItemKind::File)
    {
        return thumbnailOf({Location::fromText(path), kind}, size, currentChoices(false));
    }

    static QImage patchOf(Rgb color, QSize size)
    {
        QImage patch(size, QImage::Format_RGB32);
        patch.fill(toPixel(color));
        return patch;
    }

    static PlaceColors colors(const QString &path)
    {
        return colorsOf(Location::fromText(path), *currentSettings(), Viewing::breeze(true)).value_or(PlaceColors());
    }

    static double hueOf(Rgb color)
    {
        return std::atan2(toLab(color).b, toLab(color).a) * 180 / std::numbers::pi;
    }

    bool comesToHave(const QRect &window, const QImage &icon, int times) const
    {
        const bool done = eventually([&] { return countIcon(m_screen.grab().copy(window), icon) == times; });
        if (!done) {
            keepScreenshot("failure");
        }
        return done;
    }

    /// Exactly that color, since tints differ by little.
    bool comesToHaveColor(const QRect &window, Rgb color, QSize size, bool wanted = true) const
    {
        const bool done = eventually([&] { return findIcon(m_screen.grab().copy(window), patchOf(color, size), 0).isEmpty() != wanted; });
        if (!done) {
            keepScreenshot("failure");
        }
        return done;
    }

    /// Bash, with the hook, for Konsole and for Dolphin's terminal panel.
    void setUpKonsole() const
    {
        m_profile.write(u".bashrc"_s, "PS1='$ '\neval \"$(scenery shell bash)\"\n");
        m_profile.write(u"../data/konsole/Test.profile"_s, "[General]\nName=Test\nParent=FALLBACK/\nCommand=/bin/bash\n");
        m_profile.write(u"../config/konsolerc"_s,
                        "[Desktop Entry]\nDefaultProfile=Test.profile\n[TabBar]\nTabBarVisibility=AlwaysShowTabBar\n");
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        QDir(m_profile.path(u"../data/kate"_s)).removeRecursively();
        QFile::remove(m_profile.path("../config/"_L1 + switchRecordFile));
    }

    void kateShowsDolphinsIconsAndKeepsItsMarks()
    {
        // With the list of documents open.
        m_profile.write(
            u"../data/kate/anonymous.katesession"_s,
            "[MainWindow0]\nKate-MDI-ToolView-kate_private_plugin_katefiletreeplugin-Visible=true\n[Open MainWindows]\nCount=1\n");
        switchOn();
        const QString other = m_profile.write(u"thesis/survey.py"_s, "pass\n");
        const QString first = m_profile.write(u"thesis/chapter.txt"_s, "text\n");
        const QString renamed = m_profile.path(u"thesis/outline.txt"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"thesis"_s), {.geometry = left});
        Program kate(u"kate"_s, kateArguments({other, first}));
        kate.place(u"chapter"_s, right);
        // On the tab and in the list.
        const auto agree = [&](const QString &path) {
            return appears(dolphin, iconOf(path, 64)) && comesToHave(right, iconOf(path, 16), 2);
        };
        QVERIFY(agree(first) && agree(other));
        QVERIFY(comesToHave(right, iconOf(m_profile.path(u"thesis"_s), 16, ItemKind::Folder), 1));
        keepScreenshot("kate");

        QVERIFY(kate.trigger(u"file_rename"_s));
        kate.place(u"Rename"_s, {800, 700, 400, 150});
        Screen::xdotool({u"key"_s, u"ctrl+a"_s});
        typeLine(lastName(renamed));
        kate.place(u"outline"_s, right);
        QVERIFY(agree(renamed) && comesToHave(right, iconOf(first, 16), 0));

        const QImage unpinned = iconOf(renamed, 16);
        QVERIFY(succeeds({"pin", "icon", "outline.txt", "--variation", "7"}));
        QVERIFY(agree(renamed) && comesToHave(right, unpinned, 0));

        const QPoint text = right.center() + QPoint(right.width() / 4, 0);
        Screen::xdotool(u"mousemove %1 %2 click 1 key m"_s.arg(text.x()).arg(text.y()).split(u' '));
        QVERIFY(comesToHave(right, iconOf(renamed, 16), 0));
        keepScreenshot("kate-modified");
        Screen::xdotool({u"key"_s, u"ctrl+s"_s});
        QVERIFY(agree(renamed));

        // Only a newer Kate can pin documents.
        if (kate.trigger(u"pin_active_document"_s)) {
            QVERIFY(eventually([&] { return countIcon(m_screen.grab().copy(right), iconOf(renamed, 16)) < 2; }));
            keepScreenshot("kate-pinned");
            QVERIFY(kate.trigger(u"pin_active_document"_s) && agree(renamed));
        }

        QVERIFY(kate.trigger(u"view_split_horiz"_s) && comesToHave(right, iconOf(renamed, 16), 3));
        QVERIFY(succeeds({"config", "set", "editor", "false"}));
        QVERIFY(comesToHave(right, iconOf(renamed, 16), 0) && comesToHave(right, iconOf(other, 16), 0));
        QVERIFY(kate.trigger(u"file_quit"_s) && kate.endsWell());
        QVERIFY(scenery({"config", "reset", "editor"}).status == 0 && scenery({"doctor"}).out.contains("Kate loads"));
    }

    void konsoleShowsDolphinsIconAndColor()
    {
        setUpKonsole();
        QVERIFY(succeeds({"config", "set", "terminalTint", "true"}) && succeeds({"config", "set", "terminalColor", "true"}));
        const QString first = makeFolder(u"places/Letters"_s);
        const QString renamed = m_profile.path(u"places/Archive"_s);
        const Dolphin dolphin(m_screen, first, {.geometry = left});
        const Program konsole(u"konsole"_s, {u"--separate"_s});
        konsole.place(u"."_s, right);
        QVERIFY(comesToHaveColor(right, colors(m_profile.path()).accent, {40, 2}));

        const auto tabIcon = [](const QString &path) {
            return iconOf(path, 64, ItemKind::Folder).scaled(16, 16, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const auto agree = [&](const QString &path) {
            dolphin.go(path);
            const bool sameHue = eventually([&] {
                const Rgb backdrop =
                    fromPixel(dolphin.grabPane().scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0));
                return std::abs(std::remainder(hueOf(backdrop) - hueOf(colors(path).accent), 360)) < 25;
            });
            dolphin.go(m_profile.path(u"places"_s));
            return sameHue && appears(dolphin, iconOf(path, 64, ItemKind::Folder)) && comesToHave(right, tabIcon(path), 1)
                && comesToHaveColor(right, colors(path).accent, {40, 2}) && comesToHaveColor(right, colors(path).tint, {50, 50});
        };
        typeLine(u"cd places/Letters"_s);
        QVERIFY(agree(first));
        keepScreenshot("konsole");

        const PlaceColors before = colors(first);
        QVERIFY(eventually([&] { return identifyFolder(Location::fromText(first)).remembered; }));
        typeLine(u"cd ..; mv Letters Archive; cd Archive"_s);
        QVERIFY(eventually([&] { return QFileInfo::exists(renamed); }));
        QVERIFY(colors(renamed) == before && agree(renamed));

        QVERIFY(succeeds({"pin", "backdrop", renamed.toUtf8(), "--seed", "0000000000000007"}));
        QVERIFY(colors(renamed).accent != before.accent && agree(renamed));

        const PlaceColors last = colors(renamed);
        const QImage lastIcon = tabIcon(renamed);
        QVERIFY(succeeds({"disable"}));
        QVERIFY(comesToHaveColor(right, last.accent, {40, 2}, false) && comesToHave(right, lastIcon, 0));
        QVERIFY(comesToHaveColor(right, fromPixel(0x232627), {50, 50})); // The background of Konsole's own scheme.
        keepScreenshot("konsole-restored");
    }

    void dolphinsTerminalPanelIsTinted()
    {
        setUpKonsole();
        QVERIFY(succeeds({"config", "set", "terminalTint", "true"}));
        const Dolphin dolphin(m_screen, makeFolder(u"Music"_s), {.geometry = right});
        dolphin.trigger(u"show_terminal_panel"_s);
        QVERIFY(comesToHaveColor(right, colors(m_profile.path(u"Music"_s)).tint, {200, 20}));
        dolphin.go(makeFolder(u"Projects"_s));
        QVERIFY(comesToHaveColor(right, colors(m_profile.path(u"Projects"_s)).tint, {200, 20}));
        keepScreenshot("panel");
    }

    void katesDialogShowsDolphinsIcons()
    {
        QVERIFY(succeeds({"config", "set", "dialogs", "true"}));
        const QString file = m_profile.write(u"dialog/notes.txt"_s, "text\n");
        const QString song = copySample(u"song.mp3"_s, u"dialog/waltz.mp3"_s);
        const QString folder = makeFolder(u"dialog/Letters"_s);
        const Program kate(u"kate"_s, kateArguments({file}), false, {u"QT_QPA_GENERIC_PLUGINS=scenery"_s});
        kate.place(u"notes"_s, left);
        QVERIFY(kate.trigger(u"file_open"_s));
        kate.place(u"Open"_s, right);
        QVERIFY(comesToHave(right, iconOf(song, 16), 1) && comesToHave(right, iconOf(folder, 16, ItemKind::Folder), 1));
        keepScreenshot("dialog");
    }

    void aNewcomersFirstPictureIsInTheNewestLookAndAClosedWelcomeKeepsIt()
    {
        for (const char *trace : {"config/dolphinrc", "state/scenerystaterc", "run/scenery-scheme-dolphin"}) {
            QFile::remove(m_profile.path("../"_L1 + QLatin1StringView(trace)));
        }
        QDir(m_profile.path(u"../cache/scenery"_s)).removeRecursively();
        const QString file = m_profile.write(u"first/notes.txt"_s, "text\n");
        const QImage sticker = iconOf(file, 64);
        QVERIFY(lookForNewcomer());
        {
            Dolphin dolphin(m_screen, parentPath(file));
            QVERIFY(eventually([&] { return dolphin.probe(u"IsShown"_s, {u"sceneryWelcome"_s}).toBool(); }));
            QVERIFY(currentSettings()->look > 1 && appears(dolphin, iconOf(file, 64)) && !isShown(dolphin, sticker));
            QVERIFY(dolphin.quit());
        }
        QVERIFY(isSwitchedOn() && !claimWelcome() && scenery({"doctor"}).out.contains("Kate loads"));
    }
};

QTEST_MAIN(ProgramsTest)

#include "programstest.moc"
