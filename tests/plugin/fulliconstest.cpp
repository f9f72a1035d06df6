// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "color/contrast.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/names.h"
#include "tests/harness/stalledmount.h"
#include "thumbnailer/backdrop/tile.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"
#include "thumbnailer/icons/typemark.h"
#include "thumbnailer/pages/page.h"

#include <QCryptographicHash>
#include <QDBusInterface>
#include <QDirIterator>
#include <QStandardPaths>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

#include <ranges>
#include <sys/stat.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// What Scenery puts into the widgets of the real Dolphin's items, and behind their text, looked for on the screen.
class FullIconsTest : public DesktopTest
{
    Q_OBJECT

private:
    struct View {
        QString action;
        bool previews;
        /// Dolphin's default for that view.
        int size;
    };

    static inline const DolphinOptions tall = {.geometry = {0, 0, 1500, 1000}};

    static QImage iconOf(const QString &name, int size = 64, bool dark = false)
    {
        return fileIcon(name, *currentSettings(), {size, dark, true, currentIconPins().find(name)});
    }

    static QImage folderIconOf(const QString &place, int size = 64)
    {
        return folderIcon(identifyFolder(Location::fromText(place)), *currentSettings(), {}, size);
    }

    /// Without the lower corners, where Dolphin marks a link.
    static QImage upperPart(const QImage &icon)
    {
        return icon.copy(0, 0, icon.width(), icon.height() / 2);
    }

    /// Calls @p check in each view, with previews and then without.
    static void inEveryView(const Dolphin &dolphin, const std::function<void(const View &)> &check)
    {
        const QList<View> views = {{u"icons"_s, true, 64},    {u"compact"_s, true, 48},  {u"details"_s, true, 48},
                                   {u"details"_s, false, 16}, {u"compact"_s, false, 16}, {u"icons"_s, false, 32}};
        bool previews = true;
        for (const View &view : views) {
            if (std::exchange(previews, view.previews) != view.previews) {
                dolphin.trigger(u"show_preview"_s);
            }
            dolphin.trigger(view.action);
            check(view);
            if (QTest::currentTestFailed()) {
                qWarning() << "in the view" << view.action << (view.previews ? "with previews" : "without previews");
                return;
            }
        }
    }

    void expectInEveryView(const Dolphin &dolphin, const QStringList &names) const
    {
        inEveryView(dolphin, [&](const View &view) {
            for (const QString &name : names) {
                QVERIFY2(appears(dolphin, upperPart(iconOf(name, view.size))), qPrintable(name));
            }
        });
    }

    /// A folder with an office file and a song, whose names it returns.
    QStringList fillOffice(const QString &relative) const
    {
        copySample(u"document.docx"_s, relative + "/minutes.docx"_L1);
        copySample(u"song.mp3"_s, relative + "/waltz.mp3"_L1);
        return {u"minutes.docx"_s, u"waltz.mp3"_s};
    }

    /// Returns a part that its preview has at any size.
    QImage writePhoto(const QString &relative) const
    {
        QImage photo(200, 200, QImage::Format_RGB32);
        photo.fill(Qt::darkGreen);
        photo.save(m_profile.path(relative));
        return photo.copy(0, 0, 30, 30);
    }

    static void addToDolphinSettings(const QByteArray &lines)
    {
        const QString path = QStandardPaths::locate(QStandardPaths::GenericConfigLocation, u"dolphinrc"_s);
        writeFile(path, readFile(path, 1 << 20).append(lines));
    }

    /// How many pixels near the top of the first item are white, as those of a plain page are.
    static qsizetype whiteOfFirstItem(const Dolphin &dolphin)
    {
        const QImage item = dolphin.grabPane().copy(0, 0, 130, 60).convertToFormat(QImage::Format_RGB32);
        const auto *pixels = reinterpret_cast<const QRgb *>(item.constBits());
        return std::count(pixels, pixels + item.width() * item.height(), qRgb(255, 255, 255));
    }

    /// The least contrast of @p ink with what @p ours has beside the letters of that color in @p stock, in a part of both.
    static double leastContrast(Rgb ink, const QImage &stock, const QImage &ours, const QRect &part)
    {
        const auto isInk = [&](int x, int y) { return std::abs(qGray(stock.pixel(x, y)) - qGray(toPixel(ink))) <= 4; };
        double least = std::numeric_limits<double>::quiet_NaN();
        for (int y = part.top() + 1; y < part.bottom(); ++y) {
            // The rows of the Details view alternate, and no letter reaches the last pixel.
            const QRgb plain = stock.pixel(part.right(), y);
            for (int x = part.left() + 2; x < part.right() - 2; ++x) {
                if (stock.pixel(x, y) == plain && (isInk(x - 2, y) || isInk(x + 2, y))) {
                    least = std::fmin(least, contrastRatio(ink, fromPixel(ours.pixel(x, y))));
                }
            }
        }
        return least;
    }

    static QImage whenStill(const Dolphin &dolphin)
    {
        QImage pane;
        eventually([&] {
            QTest::qWait(400);
            const QImage now = dolphin.grabPane();
            return std::exchange(pane, now) == now;
        });
        return pane;
    }

private Q_SLOTS:
    void init()
    {
        resetDesktop();
        addToDolphinSettings("Plugins=audiothumbnail,ffmpegthumbs,gsthumbnail,imagethumbnail,jpegthumbnail,opendocumentthumbnail,"
                             "sceneryfiles,sceneryfolders\nMaximumSize=9000\n");
    }

    void everyItemWhoseContentIsNotShownHasItsIcon()
    {
        const QString folder = makeFolder(u"Downloads"_s);
        QStringList names = fillOffice(u"Downloads"_s);
        const auto add = [&](const QString &path) { names.append(lastName(path)); };
        add(copySample(u"spreadsheet.xlsx"_s, u"Downloads/budget.xlsx"_s));
        add(copySample(u"installer.deb"_s, u"Downloads/sketchpad.deb"_s));
        add(copySample(u"video.mp4"_s, u"Downloads/lecture.mp4"_s, 300));
        add(copySample(u"photo-sunset.jpg"_s, u"Downloads/over the size limit.jpg"_s));
        add(m_profile.write(u"Downloads/empty.txt"_s, ""));
        add(m_profile.write(u"Downloads/parser.cpp"_s, "int main() { }"));
        QVERIFY(QFile::link(u"parser.cpp"_s, folder + "/shortcut.cpp"_L1) && QFile::link(u"/nowhere"_s, folder + "/broken"_L1));
        writeFile(folder + u'/' + fromBytes("caf\xE9 menu.txt"), "text");
        names << u"shortcut.cpp"_s << u"caf\uFFFD menu.txt"_s;
        const QString subfolder = makeFolder(u"Downloads/Letters"_s);
        m_profile.write(u"Downloads/Custom/.directory"_s, "[Desktop Entry]\nIcon=folder-music\n");
        m_profile.write(u"Downloads/start.desktop"_s, "[Desktop Entry]\nType=Application\nName=Start\nExec=true\nIcon=system-run\n");
        const QImage photo = writePhoto(u"Downloads/holiday.png"_s);

        const Dolphin dolphin(m_screen, folder, tall);
        inEveryView(dolphin, [&](const View &view) {
            for (const QString &name : std::as_const(names)) {
                QVERIFY2(appears(dolphin, upperPart(iconOf(name, view.size))), qPrintable(name));
            }
            QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s, view.size))); // Whole, and so without a badge.
            // A broken link has a lock in an upper corner, too.
            QVERIFY(appears(dolphin, iconOf(u"broken"_s, view.size).copy(view.size / 2, 0, view.size / 2, view.size / 2)));
            QVERIFY(appears(dolphin, folderIconOf(subfolder, view.size)));
            QVERIFY(appears(dolphin, view.previews ? photo : iconOf(u"holiday.png"_s, view.size)));
            QVERIFY(!isShown(dolphin, iconOf(u"start.desktop"_s, view.size)));
            QVERIFY(vanishes(dolphin, folderIconOf(folder + "/Custom"_L1, view.size)));
            keepScreenshot(qPrintable(u"full-%1-%2"_s.arg(view.action).arg(view.size)));
        });
    }

    void soHasEveryItemInAnArchive()
    {
        const QStringList names = fillOffice(u"packed"_s);
        const QString archive = m_profile.path(u"packed.tar"_s);
        QCOMPARE(QProcess::execute(u"tar"_s, {u"-cf"_s, archive, u"-C"_s, m_profile.path(), u"packed"_s}), 0);
        expectInEveryView(Dolphin(m_screen, "tar:"_L1 + archive + "/packed"_L1), names);
    }

    void onAServer()
    {
        const QStringList names = fillOffice(u"served/work"_s);
        makeFolder(u"served/work/Letters"_s);
        QTcpServer portFinder;
        QVERIFY(portFinder.listen(QHostAddress::LocalHost));
        const quint16 port = portFinder.serverPort();
        portFinder.close();
        const QString configuration = uR"(server.modules = ("mod_webdav")
            server.bind = "127.0.0.1"
            server.port = %1
            server.document-root = "%2"
            webdav.activate = "enable"
            webdav.is-readonly = "enable"
        )"_s.arg(port)
                                          .arg(m_profile.path(u"served"_s));
        QProcess server;
        startChild(server, u"lighttpd"_s, {u"-D"_s, u"-f"_s, m_profile.write(u"lighttpd.conf"_s, configuration.toUtf8())});
        const auto stop = qScopeGuard([&] { stopChild(server); });
        QVERIFY(eventually([&] {
            QTcpSocket socket;
            socket.connectToHost(QHostAddress::LocalHost, port);
            return socket.waitForConnected();
        }));
        const QString place = u"webdav://127.0.0.1:%1/work"_s.arg(port);
        const Dolphin dolphin(m_screen, place);
        QVERIFY(appears(dolphin, folderIconOf(place + "/Letters"_L1)));
        expectInEveryView(dolphin, names);
    }

    void onANetworkMount()
    {
        const QStringList names = fillOffice(u"exported"_s);
        const StalledMount mount(m_profile.path(u"exported"_s), m_profile.path(u"share"_s), u"sshfs"_s);
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        expectInEveryView(Dolphin(m_screen, m_profile.path(u"share"_s)), names);
    }

    void inTheTrash()
    {
        const QStringList names = fillOffice(u"unwanted"_s);
        for (const QString &name : names) {
            QVERIFY(QFile::moveToTrash(m_profile.path("unwanted/"_L1 + name)));
        }
        expectInEveryView(Dolphin(m_screen, u"trash:/"_s), names);
    }

    void amongSearchResults()
    {
        copySample(u"document.docx"_s, u"searched/2025/minutes of May.docx"_s);
        copySample(u"song.mp3"_s, u"searched/five minutes.mp3"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"searched"_s));
        dolphin.go("filenamesearch:?search=minutes&url=file://"_L1 + m_profile.path(u"searched"_s));
        QVERIFY(appears(dolphin, iconOf(u"five minutes.mp3"_s, 48))); // Dolphin changes to the Details view for a search.
        // And does so again when its search box starts the search anew, a moment later.
        int steady = 0;
        QVERIFY(eventually([&] {
            dolphin.trigger(u"icons"_s);
            QTest::qWait(500);
            steady = isShown(dolphin, iconOf(u"five minutes.mp3"_s)) ? steady + 1 : 0;
            return steady == 4;
        }));
        expectInEveryView(dolphin, {u"minutes of May.docx"_s, u"five minutes.mp3"_s});
    }

    void amongRecentFiles()
    {
        const QStringList names = fillOffice(u"used"_s);
        // It would otherwise leave out all that is in a temporary folder.
        writeFile(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/kactivitymanagerd-pluginsrc"_L1,
                  "[Plugin-org.kde.ActivityManager.Resources.Scoring]\nurl-filters=about:*\n");
        const QStringList programs = QDir(u"/usr/lib"_s).entryList({u"*-linux-*"_s}, QDir::Dirs);
        QProcess daemon;
        startChild(daemon, u"/usr/lib/%1/libexec/kactivitymanagerd"_s.arg(programs.value(0)), {});
        const auto stop = qScopeGuard([&] { stopChild(daemon); });
        const auto noteUse = [&](const QString &name) {
            QDBusInterface resources(u"org.kde.ActivityManager"_s, u"/ActivityManager/Resources"_s);
            const QString path = m_profile.path("used/"_L1 + name);
            resources.call(u"RegisterResourceMimetype"_s, path, typeOfName(name).name());
            return resources.call(u"RegisterResourceEvent"_s, u"editor"_s, 0U, path, 0U).type() == QDBusMessage::ReplyMessage;
        };
        QVERIFY(eventually([&] { return std::ranges::all_of(names, noteUse); }));
        const Dolphin dolphin(m_screen, u"recentlyused:/files"_s);
        dolphin.trigger(u"icons"_s);
        QVERIFY(eventually([&] {
            dolphin.trigger(u"view_redisplay"_s);
            QTest::qWait(500);
            return std::ranges::all_of(names, [&](const QString &name) { return isShown(dolphin, iconOf(name)); });
        }));
        expectInEveryView(dolphin, names);
    }

    void noFrameShowsTheThemesIcon()
    {
        fillOffice(u"filmed"_s);
        makeFolder(u"filmed/Letters"_s);
        const QString film = makeFolder(u"film"_s);
        const Dolphin dolphin(m_screen, makeFolder(u"empty"_s));
        dolphin.trigger(u"show_preview"_s);
        const QImage themes = upperPart(typeMark(typeOfName(u"minutes.docx"_s), 32, {}));
        const auto framesWith = [&](const QImage &icon, const QImage &last) {
            dolphin.go(m_profile.path(u"empty"_s));
            vanishes(dolphin, iconOf(u"minutes.docx"_s, 32));
            dolphin.probe(u"StartFilm"_s);
            dolphin.go(m_profile.path(u"filmed"_s));
            const int frames = appears(dolphin, last) ? dolphin.probe(u"EndFilm"_s, {film}).toInt() : 0;
            const auto shows = [&](int frame) {
                return !findIcon(QImage(u"%1/%2.png"_s.arg(film).arg(frame)).convertToFormat(QImage::Format_RGB32), icon, 6).isEmpty();
            };
            return frames == 0 ? -1 : std::ranges::count_if(std::views::iota(0, frames), shows);
        };
        QCOMPARE(framesWith(themes, iconOf(u"minutes.docx"_s, 32)), 0);
        // The setting brings the theme's icon back, with a badge, and the film shows that.
        QVERIFY(succeeds({"config", "set", "fullIcons", "false"}));
        QCOMPARE_GT(framesWith(themes, themes), 0);
        QVERIFY(appears(dolphin, fileIcon(u"minutes.docx"_s, *currentSettings(), {.size = 16})));
    }

    /// The plugin is made to look for a function of another name, which is the same as a Dolphin that has renamed it.
    void aDolphinThatLacksAFunctionTakesThePublicRoute()
    {
        const QString plugin = u"/kf6/overlayicon/scenerydolphin.so"_s;
        const QByteArray original = readFile(buildPath(u"bin"_s) + plugin, 1 << 30);
        QVERIFY(original.contains("KItemListWidget8iconSize"));
        const QTemporaryDir patched;
        QVERIFY(QDir().mkpath(QFileInfo(patched.path() + plugin).path()));
        writeFile(patched.path() + plugin, QByteArray(original).replace("KItemListWidget8iconSize", "KItemListWidget8iconSide"));
        fillOffice(u"later"_s);
        m_profile.write(u"later/parser.cpp"_s, "int main() { }");
        const QStringList folders = {buildPath(u"probe"_s), patched.path(), buildPath(u"bin"_s)};
        Dolphin dolphin(m_screen, m_profile.path(u"later"_s), {.variables = {"QT_PLUGIN_PATH="_L1 + folders.join(u':')}});
        QVERIFY(appears(dolphin, halved(iconOf(u"parser.cpp"_s, 128))));
        QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)));
        QVERIFY(scenery({"doctor"}).out.contains("KItemListWidget8iconSide"));
        QVERIFY(dolphin.quit());
    }

    void followsSettingsPinsRenamesAndTheScheme()
    {
        fillOffice(u"live"_s);
        const QString subfolder = makeFolder(u"live/Letters"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"live"_s));
        QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)));
        QVERIFY(succeeds({"reroll", "icon", "minutes.docx"}) && succeeds({"reroll", "backdrop", subfolder.toUtf8()}));
        QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)) && appears(dolphin, folderIconOf(subfolder)));
        QVERIFY(succeeds({"config", "set", "look", "2"}));
        QVERIFY(appears(dolphin, iconOf(u"waltz.mp3"_s)));
        QVERIFY(QFile::rename(m_profile.path(u"live/waltz.mp3"_s), m_profile.path(u"live/ballad.mp3"_s)));
        QVERIFY(appears(dolphin, iconOf(u"ballad.mp3"_s)));
        applyColorScheme(true);
        const QImage dark = upperPart(iconOf(u"ballad.mp3"_s, 64, true));
        QVERIFY(appears(dolphin, dark));

        QVERIFY(QFile::link(u"live"_s, m_profile.path(u"live-link"_s)));
        dolphin.go(m_profile.path(u"live-link"_s));
        QVERIFY(succeeds({"config", "set", "excluded", "~/live"}) && vanishes(dolphin, dark));
        QVERIFY(succeeds({"config", "reset", "excluded"}) && appears(dolphin, dark));
        QVERIFY(succeeds({"config", "set", "icons", "false"}) && vanishes(dolphin, dark));
    }

    void aChangeDisturbsNoRename()
    {
        copySample(u"document.docx"_s, u"renaming/minutes.docx"_s);
        copySample(u"song.mp3"_s, u"renaming/a waltz.mp3"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"renaming"_s));
        QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)));
        Screen::xdotool({u"key"_s, u"End"_s});
        QVERIFY(eventually([&] { return dolphin.probe(u"Rename"_s, {false}).toBool(); }));
        Screen::xdotool({u"key"_s, u"t"_s, u"y"_s});
        QVERIFY(succeeds({"reroll", "icon", "minutes.docx", "a waltz.mp3"}) && appears(dolphin, iconOf(u"a waltz.mp3"_s)));
        Screen::xdotool({u"key"_s, u"p"_s, u"e"_s, u"d"_s, u"Return"_s});
        QVERIFY(eventually([&] { return QFile::exists(m_profile.path(u"renaming/typed.docx"_s)); }));
    }

    void isSharpOnAScaledScreen()
    {
        fillOffice(u"scaled"_s);
        const Dolphin dolphin(m_screen, m_profile.path(u"scaled"_s), {.geometry = {0, 0, 800, 500}, .variables = {u"QT_SCALE_FACTOR=2"_s}});
        QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s, 128)));
    }

    void aPageLiesOnThePaperOfItsName()
    {
        const QString name = u"lease.pdf"_s;
        copySample(u"document.pdf"_s, "pages/"_L1 + name);
        const QDir cache(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/thumbnails/normal"_L1);
        QVERIFY(cache.mkpath(u"."_s));
        QVERIFY(succeeds({"config", "set", "pages", "plain"}) && succeeds({"config", "set", "badges", "off"}));
        const Dolphin dolphin(m_screen, m_profile.path(u"pages"_s));
        QVERIFY(eventually([&] { return whiteOfFirstItem(dolphin) > 400; }));

        QVERIFY(succeeds({"config", "reset", "pages"}));
        QVERIFY(eventually([&] { return whiteOfFirstItem(dolphin) < 20; }));
        const QImage onPaper = whenStill(dolphin).copy(0, 0, 130, 60);
        QVERIFY(!isShown(dolphin, iconOf(name)));
        QVERIFY(succeeds({"reroll", "icon", name.toUtf8()}));
        QVERIFY(eventually([&] { return meanDifference(dolphin.grabPane().copy(0, 0, 130, 60), onPaper) > 2; }));

        // Other programs find the plain page in the shared cache.
        const QString url = QUrl::fromLocalFile(m_profile.path("pages/"_L1 + name)).toString();
        QImage thumbnail;
        QVERIFY(eventually([&] {
            return thumbnail.load(
                cache.filePath(QLatin1StringView(QCryptographicHash::hash(url.toUtf8(), QCryptographicHash::Md5).toHex()) + ".png"_L1));
        }));
        QCOMPARE(thumbnail.pixel(2, thumbnail.height() - 3), qRgb(255, 255, 255));

        QVERIFY(succeeds({"config", "set", "pages", "icon"}) && appears(dolphin, iconOf(name)));
        QVERIFY(succeeds({"config", "reset", "pages"}) && vanishes(dolphin, iconOf(name)));
        dolphin.trigger(u"details"_s);
        dolphin.trigger(u"view_zoom_out"_s);
        QVERIFY(appears(dolphin, iconOf(name, 32)));
    }

    void relatedNamesHaveRelatedPapers()
    {
        QImage white(48, 64, QImage::Format_RGB32);
        white.fill(Qt::white);
        const auto paperOf = [&](const QString &name) { return pageOnPaper(white, name, Settings::defaults(), {}); };
        const auto hueDistance = [&](const QString &one, const QString &other) {
            const auto hueOf = [&](const QString &name) { return paperOfName(name, Settings::defaults(), {}, {}).design.parameters[0]; };
            return std::abs(std::remainder(hueOf(one) - hueOf(other), 1));
        };
        const QStringList clans = {u"checking"_s, u"savings"_s, u"invoice"_s, u"lease"_s, u"thesis"_s, u"manual"_s, u"payslip"_s, u"tax"_s};
        double related = 0;
        double unrelated = 0;
        for (int index = 0; index < 48; ++index) {
            const auto statement = [&](int clan, int month) {
                return u"%1 2025-%2.pdf"_s.arg(clans[clan % 8]).arg(month, 2, 10, QLatin1Char('0'));
            };
            const int month = 1 + index / 8;
            related += hueDistance(statement(index, month), statement(index, month + 1));
            unrelated += hueDistance(statement(index, month), statement(index + month, month));
            QCOMPARE_GT(meanDifference(paperOf(statement(index, month)), paperOf(statement(index, month + 1))), 5);
        }
        QCOMPARE_LT(related, 0.65 * unrelated);
    }

    void aPaperHasTheHueOfItsIcon()
    {
        QImage white(48, 64, QImage::Format_RGB32);
        white.fill(Qt::white);
        const auto hueOf = [](Rgb color) { return std::atan2(toLab(color).b, toLab(color).a); };
        for (const int look : {1, 2}) {
            Settings settings = Settings::defaults();
            settings.look = look;
            int near = 0;
            for (int number = 0; number < 40; ++number) {
                const QString name = inventedName(number);
                const QImage mean = pageOnPaper(white, name, settings, {}).scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
                // Within a sixth of a turn, as a third of them would be by chance.
                near += std::cos(hueOf(fromPixel(mean.pixel(0, 0))) - hueOf(mainColorOf(name, settings, {}))) > 0.5 ? 1 : 0;
            }
            QCOMPARE_GE(near, 32);
        }
    }

    void nothingOfOursIsSaved()
    {
        fillOffice(u"kept"_s);
        makeFolder(u"kept/Letters"_s);
        const QImage photo = writePhoto(u"kept/holiday.png"_s);
        const QString folder = m_profile.path(u"kept"_s);
        QImage before;
        {
            const Dolphin stock(m_screen, folder, {.stock = true});
            // Until it has listed the folder, and has made the one preview.
            QVERIFY(appears(stock, photo));
            before = whenStill(stock);
        }
        addToDolphinSettings("[General]\nRememberOpenedTabs=true\n");
        {
            Dolphin dolphin(m_screen, folder);
            QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)));
            const auto triggerOn = [&](bool last, const QString &action) {
                return eventually([&] { return dolphin.probe(u"TriggerOnItem"_s, {last, action}).toBool(); });
            };
            QVERIFY(triggerOn(false, u"add_to_places"_s));
            for (const bool last : {false, true}) {
                QVERIFY(triggerOn(last, u"properties"_s));
                QVERIFY(eventually([&] { return dolphin.probe(u"AcceptDialog"_s).toBool(); }));
                QVERIFY(eventually([&] { return !dolphin.probe(u"AcceptDialog"_s).toBool(); }));
            }
            for (const QString &stem : {u"x"_s, u"z"_s}) {
                QVERIFY(eventually([&] {
                    dolphin.probe(u"Place"_s, {0, 0, 1000, 640}); // No window manager gives the focus back.
                    return dolphin.probe(u"RenameLastItem"_s, {stem}).toBool();
                }));
                QVERIFY(eventually([&] { return QFile::exists(folder + u'/' + stem + ".mp3"_L1); }));
                QVERIFY(appears(dolphin, iconOf(stem + ".mp3"_L1)));
            }
            QVERIFY(appears(dolphin, iconOf(u"minutes.docx"_s)));
            QVERIFY(triggerOn(true, u"movetotrash"_s));
            QVERIFY(eventually([&] {
                dolphin.probe(u"AcceptDialog"_s); // If it asks.
                return !QFile::exists(folder + "/z.mp3"_L1);
            }));
            QVERIFY(eventually([&] {
                dolphin.trigger(u"edit_undo"_s);
                return QTest::qWaitFor([&] { return QFile::exists(folder + "/z.mp3"_L1); }, 10'000);
            }));
            dolphin.trigger(u"new_tab"_s);
            QVERIFY(dolphin.quit());
        }
        QVERIFY(QFile::rename(folder + "/z.mp3"_L1, folder + "/waltz.mp3"_L1));
        Dolphin restarted(m_screen, folder);
        QVERIFY(appears(restarted, iconOf(u"minutes.docx"_s)));
        QVERIFY(restarted.quit());

        bool addedPlace = false;
        for (QDirIterator files(m_profile.path(u".."_s), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
            // Without its zeros, UTF-16 reads as ASCII.
            const QByteArray content = readFile(files.next(), 1 << 28).replace('\0', "");
            QVERIFY2(!content.contains("scenerybadge") && !content.contains(":/scenery") && !content.contains("sceneryNote"),
                     qPrintable(files.filePath()));
            addedPlace = addedPlace || (files.fileName() == "user-places.xbel"_L1 && content.contains("kept/Letters"));
        }
        QVERIFY(addedPlace);
        QCOMPARE(QDir(folder + "/Letters"_L1).entryList(QDir::Files | QDir::Hidden), QStringList());
        addToDolphinSettings("[General]\nRememberOpenedTabs=false\n");
        const Dolphin stock(m_screen, folder, {.stock = true});
        const bool same = eventually([&] { return meanDifference(stock.grabPane(), before) == 0; });
        keepScreenshot("stock-again");
        QVERIFY(same);
    }

    void theNoteInAnEmptyFolderKeepsItsContrast()
    {
        const Dolphin dolphin(m_screen, makeFolder(u"nothing"_s));
        QVERIFY(eventually([&] {
            const QImage pane = dolphin.grabPane();
            const QImage middle = pane.copy(pane.width() / 2 - 40, pane.height() / 2 - 5, 80, 10).convertToFormat(QImage::Format_RGB32);
            const auto *pixels = reinterpret_cast<const QRgb *>(middle.constBits());
            const QRgb white = qRgb(255, 255, 255);
            return pane.pixel(50, 50) != white && std::count(pixels, pixels + 800, white) > 200;
        }));
    }

    void lighterTextStaysReadable_data()
    {
        QTest::addColumn<bool>("dark");
        QTest::addColumn<QString>("view");
        QTest::newRow("size and date") << false << u"details"_s;
        QTest::newRow("size and date, dark") << true << u"details"_s;
        QTest::newRow("hidden files") << false << u"icons"_s;
    }

    void lighterTextStaysReadable()
    {
        QFETCH(bool, dark);
        QFETCH(QString, view);
        for (int number = 0; number < 8; ++number) {
            m_profile.write(u"read/.hidden settings %1"_s.arg(number), QByteArray(1000 + number, 'x'));
        }
        const QString folder = m_profile.path(u"read"_s);
        applyColorScheme(dark);
        const Viewing viewing = Viewing::breeze(dark);
        const Rgb ink = mix(viewing.background, viewing.text, 0.7);
        QImage stock;
        {
            Dolphin dolphin(m_screen, folder, {.stock = true});
            dolphin.trigger(u"show_hidden_files"_s);
            dolphin.trigger(view);
            stock = whenStill(dolphin);
            QVERIFY(dolphin.quit());
        }
        // Below the header, and without the icons.
        const QRect part = view == "details"_L1 ? QRect(130, 40, stock.width() - 135, 400) : QRect(0, 78, stock.width() - 5, 30);
        const Dolphin dolphin(m_screen, folder);
        double leastOfTiles = 21;
        for (int round = 0; round < 4; ++round) {
            const QImage earlier = whenStill(dolphin);
            QVERIFY(succeeds({"pin", "backdrop", folder.toUtf8(), "--seed", QByteArray::number(round + 1).rightJustified(16, '0')}));
            QVERIFY(eventually([&] { return meanDifference(dolphin.grabPane(), earlier) > 1; }));
            const QImage tile =
                drawBackdrop(backdropRecipe(identifyFolder(Location::fromText(folder)), *currentSettings(), viewing), stock.size());
            leastOfTiles = std::min(leastOfTiles, leastContrast(ink, stock, tile, part));
            QCOMPARE_GE(leastContrast(ink, stock, whenStill(dolphin), part), readableContrast);
        }
        keepScreenshot(qPrintable(u"readable-%1-%2"_s.arg(view).arg(dark)));
        QVERIFY2(dark || leastOfTiles < readableContrast, "these backdrops need no bleach");
    }
};

QTEST_MAIN(FullIconsTest)

#include "fulliconstest.moc"
