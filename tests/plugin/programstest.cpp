// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/harness/programs.h"
#include "profile/activation/activation.h"
#include "profile/activation/newcomer.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <cmath>
#include <numbers>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The real Kate, Konsole and file dialog beside the real Dolphin, by what is on the screen.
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
        QVERIFY(succeeds({"config", "set", "terminalTint", "true"}));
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

    void theFileDialogShowsDolphinsIcons()
    {
        switchOn();
        const QString file = m_profile.write(u"dialog/notes.txt"_s, "text\n");
        const QString folder = makeFolder(u"dialog/Letters"_s);
        const Program kate(u"kate"_s, kateArguments({file}));
        kate.place(u"notes"_s, left);
        QVERIFY(kate.trigger(u"file_open"_s));
        kate.place(u"Open"_s, right);
        QVERIFY(comesToHave(right, iconOf(file, 16), 1) && comesToHave(right, iconOf(folder, 16, ItemKind::Folder), 1));
        keepScreenshot("dialog");
    }

    void dolphinOffersTheSwitchOnce()
    {
        const QString record = m_profile.path(u"../state/scenerystaterc"_s);
        QFile::remove(record);
        const QString settings =
            m_profile.write(u"../config/dolphinrc"_s, "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail\n");
        const QString file = m_profile.write(u"offer/notes.txt"_s, "text\n");
        const QString folder = makeFolder(u"offer/Letters"_s);
        QVERIFY(succeeds({"config", "set", "fullIcons", "false"})); // So that the icons show whether the previewers are on.
        const Program dolphin(u"dolphin"_s, {u"--new-window"_s, QFileInfo(file).path()});
        dolphin.place(u"offer"_s, right);
        QVERIFY(eventually([&] { return QFile::exists(record) && identifyFolder(Location::fromText(QFileInfo(file).path())).remembered; }));
        QVERIFY(!claimOffer() && !readFile(settings, 1 << 20).contains("scenery"));
        // The button is in the bottom right corner of the message, beside the one that closes it.
        const Rgb information = fromPixel(0xCBE3EF);
        QRect top;
        QVERIFY(eventually([&] { return !(top = findIcon(m_screen.grab(), patchOf(information, {400, 3}), 3)).isEmpty(); }));
        keepScreenshot("offer");
        QVERIFY(eventually([&] {
            const QImage screen = m_screen.grab();
            QPoint corner(right.right() - 2, top.y());
            while (corner.y() < right.bottom() && screen.pixel(corner) == screen.pixel(top.topLeft())) {
                ++corner.ry();
            }
            Screen::xdotool(u"mousemove %1 %2 click 1 mousemove 0 0 sleep 0.5"_s.arg(corner.x() - 90).arg(corner.y() - 28).split(u' '));
            return isSwitchedOn();
        }));
        // Without a restart, and in the look that the user has seen.
        QVERIFY(comesToHave(right, halved(iconOf(file, 128)), 1) && comesToHave(right, halved(iconOf(folder, 128, ItemKind::Folder)), 1));
        QCOMPARE(currentSettings()->look, 1);
        keepScreenshot("offer-accepted");
    }
};

QTEST_MAIN(ProgramsTest)

#include "programstest.moc"
