// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/dialogs.h"
#include "tests/harness/stalledmount.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QLibraryInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// KDE's real file dialogs in an ordinary Qt program, by what is on the screen.
class DialogTest : public DesktopTest
{
    Q_OBJECT

    static constexpr QRect left{0, 0, 780, 900};
    static constexpr QRect right{800, 0, 800, 900};

    static QImage iconOf(const QString &path, int size)
    {
        const ItemKind kind = isFolder(path) ? ItemKind::Folder : ItemKind::File;
        return thumbnailOf({Location::fromText(path), kind}, size, currentChoices());
    }

    static QImage badgeOf(const QString &name)
    {
        return fileIcon(name, *currentSettings(), {.size = 22});
    }

    /// Without the marks in the lower corners.
    static QImage upperPart(const QImage &icon)
    {
        return icon.copy(0, 0, icon.width(), icon.height() * 5 / 8);
    }

    bool comesToShow(const DialogProgram &program, const QImage &icon, bool shown = true) const
    {
        const bool done = eventually([&] { return findIcon(program.grabView(m_screen), icon, 6).isEmpty() != shown; });
        if (!done) {
            keepScreenshot("failure");
        }
        return done;
    }

    /// The backdrop is in the corner where no item is. A row of a list may veil it.
    bool comesToHaveBackdrop(const DialogProgram &program, const QString &folder, int zoomLevel) const
    {
        const Viewing viewing{.zoom = std::exp2((zoomLevel - 4) / 8.0)};
        const BackdropRecipe recipe = backdropRecipe(identifyFolder(Location::fromText(folder)), *currentSettings(), viewing);
        return eventually([&] {
            const QImage view = program.grabView(m_screen);
            const QImage backdrop = drawBackdrop(recipe, view.size());
            return std::ranges::any_of(std::array{0, 8, 16, 24, 32, 40}, [&](int up) {
                const QRect strip(view.width() - 130, view.height() - 40 - up, 100, 4);
                return meanDifference(view.copy(strip), backdrop.copy(strip)) < 0.5;
            });
        });
    }

    static bool hasLoaded(qint64 pid, const char *library)
    {
        QFile maps(u"/proc/%1/maps"_s.arg(pid));
        return maps.open(QIODevice::ReadOnly) && maps.readAll().contains(library);
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        // As most users have it: without a list of previewers.
        m_profile.write(u"../config/dolphinrc"_s, "[General]\nRememberOpenedTabs=false\n");
        QVERIFY(succeeds({"config", "set", "look", "2"}) && succeeds({"config", "set", "dialogs", "true"}));
    }

    void everyItemHasThePictureThatDolphinShows()
    {
        const QString folder = m_profile.path(u"Papers"_s);
        const QStringList withIcons = {
            copySample(u"document.docx"_s, u"Papers/minutes.docx"_s),
            copySample(u"spreadsheet.xlsx"_s, u"Papers/budget.xlsx"_s),
            copySample(u"song.mp3"_s, u"Papers/waltz.mp3"_s),
            copySample(u"installer.deb"_s, u"Papers/sketchpad.deb"_s),
            m_profile.write(u"Papers/empty.txt"_s, ""),
            m_profile.write(u"Papers/parser.cpp"_s, "int main() { }"),
            makeFolder(u"Papers/Letters"_s),
        };
        const QString page = copySample(u"document.pdf"_s, u"Papers/lease.pdf"_s);
        QImage photo(200, 200, QImage::Format_RGB32);
        photo.fill(Qt::darkGreen);
        QVERIFY(photo.save(folder + "/holiday.png"_L1));
        QImage print = photo;
        print.fill(Qt::darkRed);
        QVERIFY(print.save(makeFolder(u"Papers/Lisbon"_s) + "/tram.png"_L1));
        QVERIFY(QFile::link(u"parser.cpp"_s, folder + "/shortcut.cpp"_L1));

        const Dolphin dolphin(m_screen, folder, {.geometry = left});
        const DialogProgram program;
        program.show("open", folder, right);
        program.tell("SetView", {DialogProgram::Icons, 64, true});
        for (const QString &path : withIcons) {
            QVERIFY2(appears(dolphin, iconOf(path, 64)) && comesToShow(program, iconOf(path, 64)), qPrintable(path));
        }
        QVERIFY(comesToShow(program, upperPart(iconOf(folder + "/shortcut.cpp"_L1, 64))));
        QVERIFY(comesToShow(program, iconOf(folder + "/shortcut.cpp"_L1, 64), false)); // It has its emblem.
        QVERIFY(appears(dolphin, photo.copy(0, 0, 30, 30)) && comesToShow(program, photo.copy(0, 0, 30, 30)));
        for (const QImage &part : {print.copy(0, 0, 12, 12), iconOf(folder + "/Lisbon"_L1, 64).copy(0, 0, 64, 14)}) {
            QVERIFY(appears(dolphin, part) && comesToShow(program, part)); // The album's photo, and its own folder.
        }

        // The page is on its paper, so its badge shows, its icon does not, and no part of it is white.
        const QImage badge = badgeOf(lastName(page));
        QVERIFY(appears(dolphin, badge) && comesToShow(program, badge) && comesToShow(program, iconOf(page, 64), false));
        const QImage view = program.grabView(m_screen);
        const QImage margin = view.copy(QRect(findIcon(view, badge, 6).topLeft() - QPoint(24, 36), QSize(24, 20)));
        QImage white(4, 4, QImage::Format_RGB32);
        white.fill(Qt::white);
        QVERIFY(findIcon(margin, white, 3).isEmpty());
        QVERIFY(comesToHaveBackdrop(program, folder, 4));
        keepScreenshot("dialog-beside-dolphin");

        for (const int mode : {DialogProgram::Details, DialogProgram::Tree, DialogProgram::DetailTree, DialogProgram::Icons}) {
            for (const bool previews : {false, true}) {
                program.tell("SetView", {mode, 32, previews});
                for (const QString &path : withIcons + QStringList{page}) {
                    QVERIFY2(comesToShow(program, iconOf(path, 32)), qPrintable(u"%1 in view %2"_s.arg(path).arg(mode)));
                }
                QVERIFY(comesToShow(program, iconOf(folder + "/holiday.png"_L1, 32), !previews));
                QVERIFY(comesToHaveBackdrop(program, folder, 2));
            }
            keepScreenshot(qPrintable(u"dialog-view-%1"_s.arg(mode)));
        }
        QCOMPARE(program.choose(u"budget.xlsx"_s), withIcons[1]);
    }

    void followsPinsRenamesTheSchemeACutAndTheSwitch()
    {
        const QString file = copySample(u"document.docx"_s, u"live/minutes.docx"_s);
        const QString renamed = m_profile.path(u"live/agenda.docx"_s);
        const DialogProgram program;
        program.show("save", parentPath(file), right);
        program.tell("SetView", {DialogProgram::Icons, 48, true});
        QVERIFY(comesToShow(program, iconOf(file, 48)));
        QVERIFY(succeeds({"reroll", "icon", "minutes.docx"}) && comesToShow(program, iconOf(file, 48)));
        QVERIFY(QFile::rename(file, renamed) && comesToShow(program, iconOf(renamed, 48)));

        program.tell("Cut", {renamed});
        QVERIFY(comesToShow(program, iconOf(renamed, 48), false));
        program.tell("Cut", {QString()});
        QVERIFY(comesToShow(program, iconOf(renamed, 48)));

        const QString other = parentPath(m_profile.write(u"other/notes.txt"_s, "text"));
        program.tell("Go", {other});
        QVERIFY(comesToHaveBackdrop(program, other, 3));
        program.tell("Go", {parentPath(file)});

        applyColorScheme(true);
        const QImage dark = upperPart(iconOf(renamed, 48));
        QVERIFY(comesToShow(program, dark));
        for (const auto &[key, off, on] :
             {std::array{"dialogs", "false", "true"}, {"excluded", "~/live", ""}, {"icons", "false", "true"}}) {
            QVERIFY2(succeeds({"config", "set", key, off}) && comesToShow(program, dark, false), key);
            QVERIFY2(succeeds({"config", "set", key, on}) && comesToShow(program, dark), key);
        }
    }

    void aNewPictureNeverWaitsForAMount_data()
    {
        QTest::addColumn<bool>("previews");
        QTest::newRow("an icon") << false;
        QTest::newRow("a page with a badge") << true;
    }

    /// To find the emblems of a link, KIO 6.30 looks at its target.
    void aNewPictureNeverWaitsForAMount()
    {
        QFETCH(bool, previews);
        std::optional<DialogProgram> program; // It can die only after the mount is gone.
        StalledMount mount(makeFolder(u"server"_s), m_profile.path(u"dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        {
            QPdfWriter writer(m_profile.path(u"server/lease.pdf"_s));
            QPainter(&writer).fillRect(0, 0, writer.width(), writer.height() / 2, Qt::black);
        }
        QImage ink(12, 12, QImage::Format_RGB32);
        ink.fill(Qt::black);
        // KIO 6.13 makes no preview for a link into this mount, so the link leads there only later.
        const QString way = m_profile.path("way to "_L1 + QLatin1StringView(QTest::currentDataTag()));
        const QString link = makeFolder(QLatin1StringView(QTest::currentDataTag())) + "/lease.pdf"_L1;
        QVERIFY(QFile::link(u"server"_s, way) && QFile::link(way + "/lease.pdf"_L1, link));
        program.emplace();
        program->show("open", parentPath(link), right);
        program->tell("SetView", {DialogProgram::Icons, 64, previews});
        QVERIFY(comesToShow(*program, previews ? ink : upperPart(iconOf(link, 64))));
        QVERIFY(comesToHaveBackdrop(*program, parentPath(link), 4));
        keepScreenshot("dialog-link");

        const QImage before = program->grabView(m_screen);
        QVERIFY(QFile::remove(way) && QFile::link(u"dead"_s, way));
        mount.stall();
        QVERIFY(succeeds({"reroll", "icon", "lease.pdf"}));
        QVERIFY(eventually([&] { return program->grabView(m_screen) != before; }));
        QVERIFY(mount.isStalled());
    }

    void aPreviewedLinkWithABadgeHasItsEmblemOnce()
    {
        QVERIFY(succeeds({"config", "set", "badges", "all"}) && succeeds({"config", "set", "backdrops", "false"}));
        QImage photo(200, 400, QImage::Format_RGB32);
        photo.fill(Qt::darkGreen);
        QVERIFY(photo.save(m_profile.path(u"tower.png"_s)));
        const QString link = makeFolder(u"linked"_s) + "/tower.png"_L1;
        QVERIFY(QFile::link(m_profile.path(u"tower.png"_s), link));
        const DialogProgram program;
        program.show("open", parentPath(link), right);
        program.tell("SetView", {DialogProgram::Icons, 64, true});
        const QImage patch = photo.copy(0, 0, 12, 12);
        QVERIFY(comesToShow(program, badgeOf(lastName(link))) && comesToShow(program, patch));
        keepScreenshot("dialog-emblem");

        // KIO's emblem is in the corner of the narrow preview. A second would be in that of the square around it.
        const QImage view = program.grabView(m_screen);
        const QPoint corner = findIcon(view, patch, 6).topLeft();
        QCOMPARE_GT(meanDifference(view.copy(QRect(corner + QPoint(14, 44), patch.size())), patch), 10);
        const QRect beside(corner + QPoint(35, 32), QSize(14, 26));
        QCOMPARE(meanDifference(view.copy(beside), view.copy(beside.translated(200, 0))), 0);
    }

    void switchedOffItIsAStockDialog()
    {
        const QString file = copySample(u"document.pdf"_s, u"plain/lease.pdf"_s);
        makeFolder(u"plain/Letters"_s);
        const auto stillView = [&](const DialogProgram &program) {
            QImage view;
            eventually([&] {
                QTest::qWait(700);
                const QImage now = program.grabView(m_screen);
                return std::exchange(view, now) == now;
            });
            return view;
        };
        const DialogProgram program;
        program.show("open", parentPath(file), right);
        program.tell("SetView", {DialogProgram::Icons, 64, true});
        QVERIFY(comesToShow(program, badgeOf(u"lease.pdf"_s)));
        QVERIFY(succeeds({"disable"}));

        const DialogProgram stock({u"QT_PLUGIN_PATH="_s});
        stock.show("open", parentPath(file), right.translated(-right.x(), 0));
        stock.tell("SetView", {DialogProgram::Icons, 64, true});
        const bool same = eventually([&] { return meanDifference(stillView(program), stillView(stock)) == 0; });
        keepScreenshot("dialog-off");
        QVERIFY(same);
    }

    void itemsFarDownHaveTheirIconsAndTheBackdropStandsStill()
    {
        for (int number = 1000; number < 2500; ++number) {
            m_profile.write(u"large/file%1.txt"_s.arg(number), "");
        }
        const QString folder = m_profile.path(u"large"_s);
        const DialogProgram program;
        program.show("open", folder, right);
        for (const int mode : {DialogProgram::Icons, DialogProgram::Tree}) {
            program.tell("SetView", {mode, 32, false});
            QVERIFY(comesToShow(program, iconOf(folder + "/file1001.txt"_L1, 32)));
            program.tell("Scroll", {1.0});
            QVERIFY(comesToShow(program, iconOf(folder + "/file2498.txt"_L1, 32)));
        }
        program.tell("Scroll", {0.997});
        QVERIFY(comesToHaveBackdrop(program, folder, 2));
    }

    void theFolderPickerShowsFoldersIcons()
    {
        // Older Plasma has a tree of its own for this, which shows the folder among its neighbors. Newer Plasma shows what is in it.
        const QString folder = makeFolder(u"picked/Letters"_s);
        const QStringList either = {makeFolder(u"picked/Bills"_s), makeFolder(u"picked/Letters/Replies"_s)};
        const DialogProgram program;
        program.show("folder", folder, right);
        QVERIFY(eventually([&] {
            program.tell("ScrollToCurrent"); // The folders above it are listed later, and can push it out of sight.
            const QImage view = program.grabView(m_screen);
            return std::ranges::any_of(std::array{16, 22, 32, 48, 64}, [&](int size) {
                return std::ranges::any_of(either, [&](const QString &path) { return !findIcon(view, iconOf(path, size), 6).isEmpty(); });
            });
        }));
        QVERIFY(eventually([&] {
            const QImage view = program.grabView(m_screen);
            return view.pixel(view.width() - 40, view.height() - 10) != qRgb(255, 255, 255);
        }));
        keepScreenshot("folder-picker");
    }

    void theRestIsLoadedOnlyForADialog()
    {
        const QString folder = parentPath(m_profile.write(u"loading/notes.txt"_s, ""));
        const DialogProgram program;
        program.tell("Chosen");
        QVERIFY(hasLoaded(program.pid(), "sceneryloader") && !hasLoaded(program.pid(), "sceneryprivate"));
        program.show("open", folder, right);
        QVERIFY(hasLoaded(program.pid(), "sceneryprivate"));
    }

    void whatOnlyTheShellIsGivenIsNotHandedOn()
    {
        for (const QString &ofSession : {QString(), u"scenery"_s}) {
            const DialogProgram program({u"QT_QPA_GENERIC_PLUGINS=scenery:desktop"_s, "SCENERY_SESSION_PLUGINS="_L1 + ofSession});
            QCOMPARE(program.tell("Variable", {u"QT_QPA_GENERIC_PLUGINS"_s}).toString(), ofSession);
        }
    }

    void itStaysOutOfTheLockScreenAndOfAProgramWithItsOwnQt_data()
    {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("target");
        QTest::newRow("the lock screen") << u"kscreenlocker_greet"_s << buildPath(u"bin/dialoghost"_s);
        QTest::newRow("the compositor") << u"kwin_wayland"_s << buildPath(u"bin/dialoghost"_s);
        QTest::newRow("another Qt") << u"libQt6Core.so.6"_s << QLibraryInfo::path(QLibraryInfo::LibrariesPath) + "/libQt6Core.so.6"_L1;
    }

    void itStaysOutOfTheLockScreenAndOfAProgramWithItsOwnQt()
    {
        QFETCH(QString, link);
        QFETCH(QString, target);
        const QTemporaryDir other;
        QVERIFY(QFile::copy(target, other.filePath(link)));
        QStringList words = {u"QT_QPA_GENERIC_PLUGINS=scenery"_s, "LD_LIBRARY_PATH="_L1 + other.path()};
        if (link.startsWith("lib"_L1)) {
            // Qt finds its plugins from where its library is.
            words << u"QT_PLUGIN_PATH=%1:%2"_s.arg(buildPath(u"bin"_s), QLibraryInfo::path(QLibraryInfo::PluginsPath));
        } else {
            words << other.filePath(link);
        }
        const DialogProgram program(words);
        program.show("open", parentPath(m_profile.write(u"spared/notes.txt"_s, "")), right);
        QVERIFY(hasLoaded(program.pid(), "sceneryloader") && !hasLoaded(program.pid(), "sceneryprivate"));
    }
};

QTEST_MAIN(DialogTest)

#include "dialogtest.moc"
