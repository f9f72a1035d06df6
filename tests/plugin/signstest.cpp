// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/client.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/pictures.h"
#include "tests/harness/stalledmount.h"
#include "thumbnailer/backdrop/bleach.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/folders/foldersign.h"

#include <KConfig>
#include <KConfigGroup>
#include <KDirNotify>
#include <QDBusArgument>
#include <QDirIterator>
#include <QRegularExpression>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Folders' signs on the tabs, breadcrumbs, panels, menus and window of the real Dolphin, looked for on the screen.
class SignsTest : public DesktopTest
{
    Q_OBJECT

    static constexpr auto tabs = "DolphinTabBar"_L1;
    static constexpr auto crumbs = "DolphinUrlNavigator"_L1;
    static constexpr auto places = "PlacesPanel"_L1;
    static constexpr auto tree = "FoldersPanel"_L1;
    static constexpr auto menu = "QMenu"_L1;
    static constexpr QRect largeWindow{0, 0, 1060, 660};
    static constexpr QPoint outside{1599, 999};

    static FolderIdentity identityOf(const QString &folder)
    {
        return identifyFolder(Location::fromText(folder));
    }

    QImage signOf(const QString &folder, const QString &part = tabs) const
    {
        const int side = qRound((part == places ? 22 : 16) * m_ratio);
        return folderSign(identityOf(folder), *currentSettings(), glyphOf(lastName(folder), currentChoices()), side);
    }

    QRect rectOf(const QString &part) const
    {
        const auto numbers = qdbus_cast<QList<int>>(m_dolphin->probe(u"RectOf"_s, {part}));
        return {numbers.value(0), numbers.value(1), numbers.value(2), numbers.value(3)};
    }

    QImage grab(const QString &part) const
    {
        const QRect rect = rectOf(part);
        return rect.isEmpty() ? QImage() : m_screen.grab().copy(rect);
    }

    QImage windowIcon() const
    {
        return QImage::fromData(m_dolphin->probe(u"WindowIcon"_s, {64}).toByteArray());
    }

    bool comes(const std::function<bool()> &condition) const
    {
        const bool done = eventually(condition);
        if (!done) {
            keepScreenshot(QTest::currentTestFunction());
        }
        return done;
    }

    /// Where the picture is in the part, once it is there.
    QRect await(const QString &part, const QImage &picture) const
    {
        QRect found;
        comes([&] { return !(found = findIcon(grab(part), picture, 2)).isEmpty(); });
        return found;
    }

    /// Whether the part comes to show the signs of these folders in this order.
    bool shows(const QString &part, const QStringList &folders) const
    {
        return comes([&] {
            const QImage picture = grab(part);
            QList<int> positions;
            for (const QString &folder : folders) {
                const QRect found = findIcon(picture, signOf(folder, part), 2);
                positions.append(found.isEmpty() ? -1 : part == tabs ? found.x() : found.y());
            }
            return !positions.contains(-1) && std::ranges::is_sorted(positions);
        });
    }

    bool loses(const QString &part, const QImage &picture) const
    {
        return comes([&] { return findIcon(grab(part), picture, 2).isEmpty(); });
    }

    /// It looks for the ribbon's rows above the text.
    bool showsCrumb(const QString &folder, bool dark = false) const
    {
        Viewing viewing = Viewing::breeze(dark);
        viewing.pixelRatio = m_ratio;
        const QImage ribbon = folderRibbon(identityOf(folder), *currentSettings(), viewing, {64, 20});
        const QImage strip = ribbon.copy(QRect(QPoint(5, 0) * m_ratio, QSize(24, 4) * m_ratio));
        return !findIcon(grab(crumbs), strip, 1).isEmpty();
    }

    bool windowShows(const QString &folder) const
    {
        return comes([&] {
            const QImage icon = folderIcon(identityOf(folder), *currentSettings(), glyphOf(lastName(folder), currentChoices()), 64);
            return meanDifference(windowIcon(), icon) < 0.5;
        });
    }

    /// The part, once it has stopped changing.
    QImage settled(const QString &part) const
    {
        QImage last;
        comes([&] {
            QTest::qWait(400);
            const QImage now = grab(part);
            return !now.isNull() && std::exchange(last, now) == now;
        });
        return last;
    }

    static QRect differenceBounds(const QImage &one, const QImage &other)
    {
        QRect bounds;
        for (int index = 0; index < one.width() * one.height(); ++index) {
            const QPoint at(index % one.width(), index / one.width());
            bounds |= other.valid(at) && one.pixel(at) == other.pixel(at) ? QRect() : QRect(at, at);
        }
        return bounds;
    }

    /// With a tab for each folder.
    void start(const QStringList &folders, const DolphinOptions &options = {.geometry = largeWindow})
    {
        m_dolphin = std::make_unique<Dolphin>(m_screen, folders.first(), options);
        for (const QString &folder : folders.mid(1)) {
            m_dolphin->trigger(u"new_tab"_s);
            m_dolphin->go(folder);
        }
    }

    /// Pairs of a folder and an icon name, which come first in the panel.
    void writePlaces(const QList<std::pair<QString, QString>> &entries) const
    {
        QString xbel = uR"(<xbel xmlns:bookmark="http://www.freedesktop.org/standards/desktop-bookmarks">)"_s;
        for (const auto &[folder, icon] : entries) {
            xbel += uR"(<bookmark href="%1"><title>%2</title><info><metadata owner="http://freedesktop.org">)"
                    uR"(<bookmark:icon name="%3"/></metadata></info></bookmark>)"_s.arg(Location::fromText(folder).toUrl(),
                                                                                        lastName(folder).toHtmlEscaped(), icon);
        }
        writeFile(placesFile(), QString(xbel + "</xbel>"_L1).toUtf8());
    }

    static QString placesFile()
    {
        return qEnvironmentVariable("XDG_DATA_HOME") + "/user-places.xbel"_L1;
    }

    static void pointAt(QPoint point)
    {
        Screen::xdotool({u"mousemove"_s, QString::number(point.x()), QString::number(point.y())});
    }

    /// Holds the button down until its menu opens.
    bool openMenuOf(const QString &action) const
    {
        pointAt(rectOf(action).center());
        Screen::xdotool({u"mousedown"_s, u"1"_s});
        const bool open = comes([&] { return !rectOf(menu).isEmpty(); });
        Screen::xdotool({u"mouseup"_s, u"1"_s});
        pointAt(outside);
        return open;
    }

    bool closeMenu() const
    {
        Screen::xdotool({u"click"_s, u"1"_s});
        return comes([&] { return rectOf(menu).isEmpty(); });
    }

    /// Dolphin's places, bookmarks, tabs and the state of its window.
    QStringList savedFiles() const
    {
        QStringList files;
        const QStringList names = {u"*.xbel*"_s, u"bookmarks.xml*"_s, u"dolphinstaterc"_s, u"dolphin_*"_s};
        for (QDirIterator found(m_profile.path(u".."_s), names, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             found.hasNext();) {
            files.append(found.next());
        }
        files.sort();
        return files;
    }

    void forgetDolphin()
    {
        m_dolphin.reset();
        for (const QString &file : savedFiles()) {
            QFile::remove(file);
        }
        resetDolphinSettings();
    }

    std::unique_ptr<Dolphin> m_dolphin;
    double m_ratio = 1;

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        QVERIFY(succeeds({"config", "set", "look", "2"}));
        QVERIFY(succeeds({"config", "set", "badges", "off"}));
        pointAt(outside);
    }

    void cleanup()
    {
        forgetDolphin();
        QDir(m_profile.path(u"Work"_s)).removeRecursively();
        m_ratio = 1;
    }

    void signsAreOpaqueAndRibbonsReadable()
    {
        Settings settings = Settings::defaults();
        settings.strength = 100;
        for (int number = 0; number < 24; ++number) {
            settings.look = allLooks()[number % allLooks().size()].number;
            const FolderIdentity folder = identityOf(m_profile.path(u"Folder %1"_s.arg(number)));
            const int side = 16 + 2 * number;
            const QImage sign = folderSign(folder, settings, {}, side);
            QCOMPARE(cover(sign.copy(sign.rect().adjusted(side / 8, 0, -side / 8, 0).marginsRemoved({1, 1, 1, 1}))), 1.0);
            for (const bool dark : {false, true}) {
                const Viewing viewing = Viewing::breeze(dark);
                const QImage ground = folderRibbon(folder, settings, viewing, {90, 22}).copy(4, 2, 82, 18);
                QCOMPARE_GE(contrastRatio(hardestGround(ground, viewing.text), viewing.text), 4.5);
            }
        }
    }

    void everyPartShowsItsFolders_data()
    {
        QTest::addColumn<QString>("variable");
        QTest::addColumn<double>("ratio");
        QTest::newRow("Breeze") << u"QT_STYLE_OVERRIDE=breeze"_s << 1.0;
        QTest::newRow("Fusion") << u"QT_STYLE_OVERRIDE=fusion"_s << 1.0;
        QTest::newRow("scaled") << u"QT_SCALE_FACTOR=1.5"_s << 1.5;
    }

    void everyPartShowsItsFolders()
    {
        QFETCH(QString, variable);
        QFETCH(double, ratio);
        m_ratio = ratio;
        const QString work = makeFolder(u"Work"_s);
        const QStringList folders = {makeFolder(u"Work/Garden"_s), makeFolder(u"Work/Letters"_s), makeFolder(u"Work/Taxes & fees"_s),
                                     makeFolder(u"Work/Thesis"_s), makeFolder(u"Work/Thesis/Drafts"_s)};
        const QString remote = u"sftp://server.invalid/srv/Reports"_s; // It is only listed, and never opened.
        writePlaces(
            {{folders[0], u"inode-directory"_s}, {folders[2], u"folder"_s}, {remote, u"folder"_s}, {m_profile.path(), u"user-home"_s}});
        start(folders, {.geometry = largeWindow, .variables = {variable}});
        QVERIFY(shows(tabs, folders));
        QVERIFY(shows(places, {folders[0], folders[2], remote}));
        QVERIFY(comes([&] { return showsCrumb(work) && showsCrumb(folders[3]) && showsCrumb(folders[4]); }));
        QVERIFY(!showsCrumb(folders[0]));
        QVERIFY(windowShows(folders[4]));

        m_dolphin->trigger(u"show_folders_panel"_s);
        QVERIFY(shows(tree, QStringList{work} + folders));
        keepScreenshot(QByteArray("signs-"_ba + QTest::currentDataTag()).constData());
        QCOMPARE(Bus::hookStatuses().value(0).details.value(u"missingSigns"_s, u"no answer"_s).toStringList(), QStringList());

        m_dolphin->trigger(u"activate_next_tab"_s);
        QVERIFY(windowShows(folders[0]));
        QVERIFY(comes([&] { return showsCrumb(folders[0]) && !showsCrumb(folders[4]); }));
        QVERIFY(m_dolphin->quit());
    }

    void aSplitTabShowsItsActiveHalf()
    {
        const QString other = makeFolder(u"Work/Other"_s);
        const QString left = makeFolder(u"Work/Left"_s);
        const QString right = makeFolder(u"Work/Right"_s);
        start({other, left});
        m_dolphin->trigger(u"split_view"_s);
        m_dolphin->go(right);
        QVERIFY(shows(tabs, {other, right}));
        QVERIFY(windowShows(right));

        settled(tabs);
        pointAt(m_dolphin->paneRect(0).center());
        Screen::xdotool({u"click"_s, u"1"_s});
        QVERIFY(shows(tabs, {other, left}));
        QVERIFY(windowShows(left));
    }

    void theMenusShowTheHistoryOfTheirOwnTab()
    {
        const QString spring = makeFolder(u"Work/Spring/A"_s);
        const QString summer = makeFolder(u"Work/Summer/A"_s);
        const QString middle = makeFolder(u"Work/Middle"_s);
        const QString end = makeFolder(u"Work/End"_s);
        // Both tabs end in one folder, after as many steps.
        start({end});
        for (const QString &first : {spring, summer}) {
            m_dolphin->trigger(u"new_tab"_s);
            for (const QString &folder : {first, middle, end}) {
                m_dolphin->go(folder);
            }
        }
        for (const QString &first : {summer, spring}) {
            QVERIFY(windowShows(end));
            QVERIFY(openMenuOf(u"go_back"_s));
            QVERIFY(shows(menu, {middle, first, end}));
            keepScreenshot("signs-menu");
            QVERIFY(closeMenu());
            m_dolphin->trigger(u"activate_prev_tab"_s);
        }
        m_dolphin->trigger(u"activate_next_tab"_s);
        m_dolphin->trigger(u"go_back"_s);
        m_dolphin->trigger(u"go_back"_s);
        QVERIFY(windowShows(spring));
        QVERIFY(openMenuOf(u"go_forward"_s));
        QVERIFY(shows(menu, {middle, end}));
        QVERIFY(closeMenu());
    }

    void theTreeTellsFoldersOfOneNameApart()
    {
        // There are enough rows above them that the panel scrolls, and uses its rows' widgets again.
        for (int number = 0; number < 60; ++number) {
            makeFolder(u"Work/%1"_s.arg(number));
        }
        // And some below, because the last rows may be out of reach if rows come while the panel scrolls.
        for (int number = 0; number < 8; ++number) {
            makeFolder(u"Work/Z%1"_s.arg(number));
        }
        const QStringList folders = {makeFolder(u"Work/A"_s), makeFolder(u"Work/B"_s), makeFolder(u"Work/B/A"_s),
                                     makeFolder(u"Work/B/B"_s)};
        start({folders.last()});
        m_dolphin->trigger(u"show_places_panel"_s);
        m_dolphin->trigger(u"show_folders_panel"_s);
        QVERIFY(comes([&] {
            pointAt(rectOf(tree).topRight() + QPoint(-60, 60));
            Screen::xdotool({u"click"_s, u"--repeat"_s, u"5"_s, u"--delay"_s, u"10"_s, u"5"_s});
            return !findIcon(grab(tree), signOf(folders.last()), 2).isEmpty();
        }));
        QVERIFY(shows(tree, folders));

        const QString added = makeFolder(u"Work/B/0"_s);
        QVERIFY(shows(tree, {folders[1], added, folders[2]}));
    }

    void specialPlacesKeepTheirIcons()
    {
        const QString plain = makeFolder(u"Work/Plain"_s);
        const QString starred = makeFolder(u"Work/Starred"_s);
        m_profile.write(u"Work/Custom/.directory"_s, "[Desktop Entry]\nIcon=folder-music\n");
        const QString custom = m_profile.path(u"Work/Custom"_s);
        writePlaces(
            {{starred, u"folder-favorites"_s}, {custom, u"folder"_s}, {u"sftp://server.invalid/"_s, u"folder"_s}, {plain, u"folder"_s}});
        start({plain, m_profile.path(), u"trash:/"_s, u"remote:/"_s, custom});
        const QRect onTab = await(tabs, signOf(plain));
        const QRect onPlace = await(places, signOf(plain, places));
        QVERIFY(!onTab.isEmpty() && !onPlace.isEmpty());
        const QImage tabsBefore = settled(tabs);
        const QImage placesBefore = settled(places);
        const QImage crumbsBefore = grab(crumbs);
        const QImage iconBefore = windowIcon();

        QVERIFY(succeeds({"config", "set", "signs", "false"}));
        QVERIFY(loses(tabs, signOf(plain)));
        QCOMPARE(differenceBounds(tabsBefore, settled(tabs)), onTab);
        QCOMPARE(differenceBounds(placesBefore, grab(places)), onPlace);
        QCOMPARE(grab(crumbs), crumbsBefore);
        QCOMPARE(windowIcon(), iconBefore);
    }

    void signsFollowChanges()
    {
        const QString other = makeFolder(u"Work/Other"_s);
        QString folder = makeFolder(u"Work/Before"_s);
        writePlaces({{other, u"folder"_s}, {m_profile.path(), u"user-home"_s}});
        start({other, folder});
        m_dolphin->trigger(u"show_folders_panel"_s);
        const auto allFollow = [&](bool dark) {
            return shows(tabs, {other, folder}) && shows(places, {other}) && shows(tree, {folder, other}) && windowShows(folder)
                && comes([&] { return showsCrumb(folder, dark); });
        };
        QVERIFY(allFollow(false));

        // As Dolphin announces a rename of its own.
        QVERIFY(comes([&] { return identityOf(folder).remembered; }));
        const QString renamed = m_profile.path(u"Work/After"_s);
        QVERIFY(QDir().rename(folder, renamed));
        org::kde::KDirNotify::emitFileRenamed(QUrl::fromLocalFile(folder), QUrl::fromLocalFile(renamed));
        folder = renamed;
        QVERIFY(allFollow(false));

        for (const QByteArrayList &command : {QByteArrayList{"config", "set", "look", "1"},
                                              {"reroll", "backdrop", folder.toUtf8(), other.toUtf8()},
                                              {"pin", "icon", "After", "Other", "--variation", "7"}}) {
            const QImage before = signOf(folder);
            QVERIFY(succeeds(command));
            QVERIFY(findIcon(signOf(folder), before, 2).isEmpty());
            QVERIFY(allFollow(false));
        }

        applyColorScheme(true);
        // Breeze's toolbar waits for a notice of its own.
        KConfig(u"kdeglobals"_s).group(u"Colors:Header"_s).writeEntry("Changed", true, KConfig::Persistent | KConfig::Notify);
        QVERIFY(comes([&] { return qGray(grab(places).pixel(2, 2)) < 100; }));
        QVERIFY(allFollow(true));
        keepScreenshot("signs-dark");

        const QImage icon = windowIcon();
        QVERIFY(succeeds({"config", "set", "excluded", folder.toUtf8()}));
        QVERIFY(loses(tabs, signOf(folder)) && loses(tree, signOf(folder)));
        QVERIFY(comes([&] { return !showsCrumb(folder, true) && windowIcon() != icon; }));
        QVERIFY(shows(tabs, {other}));
    }

    void turningThemOffGivesBackTheStockWindow()
    {
        const QStringList folders = {makeFolder(u"Work/One"_s), makeFolder(u"Work/Two"_s)};
        const auto open = [&](bool stock) {
            forgetDolphin();
            writePlaces({{folders[0], u"folder"_s}});
            start(folders, {.geometry = largeWindow, .stock = stock});
            m_dolphin->trigger(u"show_folders_panel"_s);
        };
        const auto parts = [&] { return QList{grab(tabs), grab(crumbs), grab(places), grab(tree), windowIcon()}; };
        open(true);
        settled(tree);
        settled(u"DolphinMainWindow"_s);
        const QList<QImage> stock = parts();

        open(false);
        QVERIFY(shows(tree, folders) && shows(tabs, folders) && windowShows(folders[1]));
        for (qsizetype index = 0; index < stock.size(); ++index) {
            QVERIFY(comes([&] { return parts()[index] != stock[index]; }));
        }
        for (const char *key : {"signs", "icons"}) {
            QVERIFY(succeeds({"config", "set", key, "false"}));
            QVERIFY(comes([&] { return parts() == stock; }));
            QVERIFY(succeeds({"config", "set", key, "true"}));
            QVERIFY(shows(tree, folders) && shows(tabs, folders) && shows(places, {folders[0]}) && windowShows(folders[1]));
        }
    }

    void dolphinSavesWhatItWouldWithoutThem()
    {
        const QStringList folders = {makeFolder(u"Work/One"_s), makeFolder(u"Work/Two"_s), makeFolder(u"Work/Three"_s)};
        QList<QMap<QString, QString>> saved;
        for (const bool stock : {true, false}) {
            forgetDolphin();
            writeFile(qEnvironmentVariable("XDG_CONFIG_HOME") + "/dolphinrc"_L1, "[General]\nRememberOpenedTabs=true\n");
            start(folders, {.geometry = largeWindow, .stock = stock});
            QVERIFY(stock || (shows(tabs, folders) && windowShows(folders[2])));
            // A stock Dolphin 25.04 crashes if its places change between the closing of a tab and its deletion. They change a moment
            // after the start and after one is added, so the tab closes in the quiet between the two.
            settled(u"DolphinMainWindow"_s);
            for (const QString &action : {u"file_close"_s, u"undo_close_tab"_s, u"add_to_places"_s, u"add_bookmark"_s}) {
                m_dolphin->trigger(action);
            }
            QVERIFY(stock || (shows(tabs, folders) && shows(places, {folders[2]})));
            settled(u"DolphinMainWindow"_s);
            QVERIFY(m_dolphin->quit());

            QMap<QString, QString> &files = saved.emplace_back();
            for (const QString &file : savedFiles()) {
                // A place's ID is the time at which it was made.
                files[lastName(file)] = QString::fromUtf8(readFile(file, 1 << 20)).remove(QRegularExpression(u"<ID>[^<]*"_s));
            }
        }
        QVERIFY(saved[1][u"user-places.xbel"_s].contains("Work/Three"_L1));
        QVERIFY(saved[1][u"bookmarks.xml"_s].contains("Work/Three"_L1));
        QVERIFY(saved[1].values().join(u' ').contains("Tab Count=3"_L1));
        QCOMPARE(saved[1].keys(), saved[0].keys());
        for (const auto &[name, text] : saved[1].asKeyValueRange()) {
            QCOMPARE(text.split(u'\n'), saved[0][name].split(u'\n'));
        }
    }

    void aMissingPartIsLeftAloneAndNamed()
    {
        const QStringList folders = {makeFolder(u"Work/One"_s), makeFolder(u"Work/Two"_s)};
        QVERIFY(succeeds({"config", "set", "signs", "false"}));
        start(folders);
        m_dolphin->probe(u"RenameAction"_s, {u"go_back"_s});
        QVERIFY(!scenery({"doctor"}).out.contains("Back and Forward menus")); // Not while signs are off.

        QVERIFY(succeeds({"config", "set", "signs", "true"}));
        QVERIFY(shows(tabs, folders));
        QVERIFY(scenery({"doctor"}).out.contains(": Back and Forward menus."));
        QVERIFY(openMenuOf(u"renamed"_s));
        QVERIFY(findIcon(settled(menu), signOf(folders[0]), 2).isEmpty());
        QVERIFY(closeMenu());
    }

    void aPlaceOnADeadMountHoldsUpNothing()
    {
        const QStringList folders = {makeFolder(u"Work/One"_s), makeFolder(u"Work/Two"_s)};
        makeFolder(u"server/Share"_s);
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"mounts/dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        writePlaces({{folders[0], u"folder"_s}, {m_profile.path(u"mounts/dead/Share"_s), u"folder"_s}, {folders[1], u"folder"_s}});
        QVERIFY(succeeds({"config", "set", "signs", "false"}));
        start(folders);
        settled(places);
        mount.stall();
        QVERIFY(succeeds({"config", "set", "signs", "true"}));
        QVERIFY(shows(places, folders) && shows(tabs, folders));
        QVERIFY(mount.isStalled());
    }
};

QTEST_MAIN(SignsTest)

#include "signstest.moc"
