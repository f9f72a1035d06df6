// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/activation.h"
#include "profile/activation/hosts.h"
#include "profile/activation/newcomer.h"
#include "profile/settings/settings.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <KIO/PreviewJob>
#include <QCryptographicHash>
#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDir>
#include <QTest>
#include <QUrl>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// `scenery enable`, `disable`, `doctor` and `thumbnail`.
class SystemTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PrivateBus m_bus;

    static QString configPath(const char *name)
    {
        return qEnvironmentVariable("XDG_CONFIG_HOME") + u'/' + QLatin1StringView(name);
    }

    static QByteArray config(const char *name)
    {
        return readFile(configPath(name), 1 << 20);
    }

private Q_SLOTS:
    void init()
    {
        QVERIFY(QDir(configPath("")).removeRecursively() && QDir().mkpath(configPath("")));
        for (const char *folder : {"data/kate", "data/scenery", "cache/scenery", "state"}) {
            QVERIFY(QDir(m_profile.path("../"_L1 + QLatin1StringView(folder))).removeRecursively());
        }
        QFile::remove(m_profile.path(u"../run/scenery-scheme-dolphin"_s));
    }

    void switchingTwiceEachWayRestoresEveryFile()
    {
        const char *plasmaName = "plasma-org.kde.plasma.desktop-appletsrc";
        const QByteArray dolphin = "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail\n";
        const QByteArray globals = "[KFileDialog Settings]\nShow Inline Previews=false\n";
        const QByteArray plasma =
            "[Containments][1]\nplugin=org.kde.plasma.folder\n\n[Containments][1][Applets][7]\nplugin=org.kde.plasma.folder\n\n"
            "[Containments][1][General]\npreviewPlugins=jpegthumbnail\npreviews=false\n\n[Containments][2]\nplugin=org.kde.panel\n";
        writeFile(configPath("dolphinrc"), dolphin);
        writeFile(configPath("kdeglobals"), globals);
        writeFile(configPath(plasmaName), plasma);
        QVERIFY(!isSwitchedOn());

        for (int round = 0; round < 2; ++round) {
            QCOMPARE(scenery({"enable"}).status, 0);
            QVERIFY(isSwitchedOn());
            QVERIFY(config("dolphinrc").contains("Plugins=imagethumbnail,sceneryfiles,sceneryfolders\n"));
            QCOMPARE(previewHosts().size(), 3);
            for (const PreviewHost &host : previewHosts()) {
                QVERIFY(host.enabledPlugins().contains(folderThumbnailerId) && !host.enabledPlugins().contains(kdeFolderThumbnailerId));
                QVERIFY(host.previews.read() != "false"_L1);
            }
        }
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(scenery({"disable"}).status, 0);
            QVERIFY(!isSwitchedOn() && !currentSettings()->backdrops);
            QCOMPARE(config("dolphinrc"), dolphin);
            QCOMPARE(config("kdeglobals"), globals);
            QCOMPARE(config(plasmaName), plasma);
        }
    }

    void onlyAnUntouchedProfileGetsTheNewestLook_data()
    {
        QTest::addColumn<QByteArray>("content");
        // The tag is the one file that the profile has.
        QTest::newRow("config/sceneryrc") << "[Icons]\ndepth=2\n"_ba;
        QTest::newRow("config/sceneryswitchrc") << ""_ba;
        QTest::newRow("config/dolphinrc") << "[PreviewSettings]\nPlugins=sceneryfiles\n"_ba;
        QTest::newRow("data/scenery/store.sqlite") << ""_ba;
        QTest::newRow("cache/scenery/tiles/1.tile") << ""_ba;
        QTest::newRow("run/scenery-scheme-dolphin") << "dark"_ba;
        QTest::newRow("state/scenerystaterc") << ""_ba;
        QTest::newRow("system/sceneryrc") << "[General]\nlook=1\n"_ba;
    }

    void onlyAnUntouchedProfileGetsTheNewestLook()
    {
        QFETCH(QByteArray, content);
        const QString trace = m_profile.write("../"_L1 + QLatin1StringView(QTest::currentDataTag()), content);
        const Outcome outcome = scenery({"enable"}, {}, {"XDG_CONFIG_DIRS=" + toBytes(m_profile.path(u"../system"_s))});
        QVERIFY(outcome.status == 0 && !outcome.out.contains("newest"));
        QCOMPARE(currentSettings()->look, 1);
        QFile::remove(trace);
    }

    void aNewcomerGetsTheNewestLookAndKeepsAChoice()
    {
        // Looking around first leaves no trace.
        scenery({"doctor"});
        QCOMPARE(scenery({"config", "get", "look"}).out, "1\n");
        QVERIFY(scenery({"enable"}).out.contains("newest"));
        const int newest = currentSettings()->look;
        QVERIFY(newest > 1 && scenery({"config", "set", "look", QByteArray::number(newest + 1)}).status == 2);

        QCOMPARE(scenery({"config", "set", "look", "1"}).status, 0);
        QVERIFY(scenery({"disable"}).status == 0 && scenery({"enable"}).status == 0);
        QCOMPARE(currentSettings()->look, 1);
    }

    void theOfferComesOnceAndNeverAfterAChoice()
    {
        QVERIFY(claimOffer() && !claimOffer());
        QVERIFY(QFile::remove(m_profile.path(u"../state/scenerystaterc"_s)));
        switchOn();
        QVERIFY(!claimOffer());
        switchOff();
        QVERIFY(!claimOffer());
    }

    void katesSessionsAreSwitchedAndRestored()
    {
        const QByteArray named = "[Kate Plugins]\nkatesearchplugin=true\nscenerykate=false\n";
        const QString session = m_profile.write(u"../data/kate/sessions/Work.katesession"_s, named);
        QVERIFY(scenery({"doctor"}).out.contains("2 of Kate's sessions do not load"));
        switchOn();
        QVERIFY(scenery({"doctor"}).out.contains("Kate loads"));
        switchOff();
        QCOMPARE(readFile(session, 1 << 20), named);
        QVERIFY(!kateSwitches().first().read());
    }

    void aUserWithNoListGetsNoneBack()
    {
        switchOn();
        QVERIFY(config("dolphinrc").contains("jpegthumbnail"));
        switchOff();
        QVERIFY(!previewHosts().first().plugins.read());
    }

    void aUserWithNoListGetsNewPreviewers()
    {
        const QStringList installed = KIO::PreviewJob::defaultPlugins() << u"newcomer"_s;
        switchOn();
        QVERIFY(addNewPreviewers(installed) && !addNewPreviewers(installed));
        QVERIFY(config("dolphinrc").contains("newcomer") && !config("dolphinrc").contains("directorythumbnail"));
        switchOff();
        QVERIFY(!previewHosts().first().plugins.read() && !addNewPreviewers(installed));

        // A list that the user has edited, or had before, is theirs.
        switchOn();
        previewHosts().first().plugins.write(u"sceneryfiles,sceneryfolders,imagethumbnail"_s);
        QVERIFY(!addNewPreviewers(installed));
        switchOn();
        QVERIFY(!addNewPreviewers(installed));
    }

    void aPreviewerThatIsInstalledLaterShowsInTheNextDolphin()
    {
        switchOn();
        QImage green(64, 64, QImage::Format_RGB32);
        green.fill(Qt::darkGreen);
        QVERIFY(green.save(m_profile.path(u"green.png"_s)));
        m_profile.write(u"../data/thumbnailers/later.thumbnailer"_s,
                        u"[Thumbnailer Entry]\nExec=cp %1 %o\nMimeType=text/x-haskell;\n"_s.arg(m_profile.path(u"green.png"_s)).toUtf8());
        const auto uninstall = qScopeGuard([&] { QFile::remove(m_profile.path(u"../data/thumbnailers/later.thumbnailer"_s)); });
        const Screen screen;
        const Dolphin dolphin(screen, QFileInfo(m_profile.write(u"code/main.hs"_s, "main = pure ()")).path());
        QVERIFY(eventually([&] { return !findIcon(dolphin.grabPane(), green.copy(0, 0, 30, 30), 6).isEmpty(); }));
    }

    void changesInBetweenAreKept()
    {
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail\n");
        switchOn();
        previewHosts().first().plugins.write(u"sceneryfolders,svgthumbnail,sceneryfiles"_s);
        QCOMPARE(scenery({"config", "set", "backdrops", "off"}).status, 0);
        switchOn();
        switchOff();
        QVERIFY(config("dolphinrc").contains("Plugins=svgthumbnail,directorythumbnail\n"));
        switchOn();
        QVERIFY(currentSettings()->icons && !currentSettings()->backdrops && currentSettings()->badges == Settings::Badges::Auto);
    }

    void theReleasedRecordCanBeTakenBack()
    {
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=imagethumbnail,sceneryfiles,sceneryfolders\n");
        QVERIFY(QFile::copy(sourcePath(u"tests/fixtures/sceneryswitchrc-0.1"_s), configPath("sceneryswitchrc")));
        switchOff();
        QCOMPARE(config("dolphinrc"), "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail\n");
    }

    void theDoctorNamesEachFaultAndItsRemedy()
    {
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=textthumbnail,directorythumbnail\n");
        writeFile(settingsPath(), "depth=12\n");
        const Outcome outcome = scenery({"doctor"}, {}, {"QT_PLUGIN_PATH=", "DBUS_SESSION_BUS_ADDRESS=disabled:"});
        QCOMPARE(outcome.status, 1);
        for (const char *part : {"cannot find the plugin kf6/thumbcreator/sceneryfiles.so", "QT_PLUGIN_PATH", "line 1", "scenery enable",
                                 "draws text and source files", "draws the folders", "service does not answer", "No Dolphin is running",
                                 "scenery shell bash"}) {
            QVERIFY2(outcome.out.contains(part), part);
        }
    }

    void theDoctorSeesWhetherDolphinIsHooked()
    {
        const Screen screen;
        switchOn();
        {
            const Dolphin dolphin(screen, m_profile.path());
            const Outcome outcome = scenery({"doctor"});
            QVERIFY2(outcome.status == 0 && outcome.out.contains("The hook into dolphin") && outcome.out.contains("are drawn on the"),
                     outcome.out.constData());
            dolphin.probe(u"AddColumnView"_s);
            const Outcome unknown = scenery({"doctor"});
            QVERIFY2(unknown.status == 1 && unknown.out.contains("does not know (QColumnView)"), unknown.out.constData());
        }
        const Dolphin stock(screen, m_profile.path(), {.stock = true});
        QVERIFY(scenery({"doctor"}).out.contains("Restart Dolphin"));
    }

    void theDoctorAcceptsADolphinWithoutAWindow()
    {
        const Screen screen;
        switchOn();
        QProcess daemon;
        startChild(daemon, u"env"_s, {u"QT_QPA_PLATFORM=xcb"_s, u"dolphin"_s, u"--daemon"_s});
        const auto stop = qScopeGuard([&] { stopChild(daemon); });
        const QString name = "org.kde.dolphin-"_L1 + QString::number(daemon.processId());
        QVERIFY(eventually([&] { return QDBusConnection::sessionBus().interface()->isServiceRegistered(name).value(); }));
        const Outcome outcome = scenery({"doctor"});
        QVERIFY2(outcome.status == 0, outcome.out.constData());
    }

    void theDoctorFindsTheEntryOfAnEarlierInstallationWhereKioUsesIt()
    {
        const QString entry = m_profile.write(u"old/thumbnailers/scenery.thumbnailer"_s,
                                              "[Thumbnailer Entry]\nExec=scenery thumbnail -o %o %i\nMimeType=text/x-haskell;\n");
        const Outcome outcome = scenery({"doctor"}, {}, {"XDG_DATA_HOME=" + m_profile.path(u"old"_s).toUtf8()});
        QVERIFY2(outcome.out.contains("from an earlier version"), outcome.out.constData());
        QVERIFY(QFile::remove(entry));
    }

    void thunarsServiceDrawsOurIcon()
    {
        const QFileInfoList services = QDir(u"/usr/lib"_s).entryInfoList({u"*-linux-*"_s}, QDir::Dirs);
        QProcess service;
        startChild(service, services.value(0).filePath() + "/tumbler-1/tumblerd"_L1, {});
        const auto stop = qScopeGuard([&] { stopChild(service); });
        const QString name = u"org.freedesktop.thumbnails.Thumbnailer1"_s;
        QVERIFY(eventually([&] { return QDBusConnection::sessionBus().interface()->isServiceRegistered(name).value(); }));

        const QString url = QUrl::fromLocalFile(m_profile.write(u"notes.txt"_s, "text")).toString();
        QDBusMessage call = QDBusMessage::createMethodCall(name, u"/org/freedesktop/thumbnails/Thumbnailer1"_s, name, u"Queue"_s);
        call.setArguments({QStringList{url}, QStringList{u"text/plain"_s}, u"normal"_s, u"foreground"_s, 0U});
        QVERIFY(eventually([&] { return QDBusConnection::sessionBus().call(call).type() == QDBusMessage::ReplyMessage; }));
        const QString expected = m_profile.path(u"expected.png"_s);
        QCOMPARE(scenery({"icon", "notes.txt", "--type-mark", "-o", toBytes(expected)}).status, 0);
        const QString digest = QString::fromLatin1(QCryptographicHash::hash(url.toUtf8(), QCryptographicHash::Md5).toHex());
        const QString cached = qEnvironmentVariable("XDG_CACHE_HOME") + "/thumbnails/normal/"_L1 + digest + ".png"_L1;
        QVERIFY(eventually([&] { return meanDifference(QImage(cached), QImage(expected)) < 0.5; }));
    }

    void theStudiosCommandsNameTheirPackageWhereItIsMissing()
    {
        const QString alone = m_profile.path(u"scenery"_s);
        QVERIFY(QFile::copy(buildPath(u"bin/scenery"_s), alone));
        for (const QString &command : {u"field"_s, u"map"_s, u"read"_s, u"studio"_s}) {
            QVERIFY(scenery({command.toUtf8(), "--help"}).out.startsWith(command.toUtf8().prepend("Usage: scenery ")));
            QProcess process;
            process.start(u"env"_s, {u"PATH=/nowhere"_s, alone, command});
            QVERIFY(process.waitForFinished() && process.exitCode() == 1);
            QVERIFY(process.readAllStandardError().contains("package scenery-studio"));
        }
    }

    void otherFileManagersGetTheIconUnlessTheyHideTheName()
    {
        const QByteArray out = toBytes(m_profile.path(u"thumbnail"_s));
        const QByteArray expected = out + ".png";
        QCOMPARE(scenery({"thumbnail", "/tmp/gnome-desktop-file-to-thumbnail.txt", "-o", out}).status, 1);
        QVERIFY(!QFile::exists(fromBytes(out)));
        QCOMPARE(scenery({"thumbnail", "/some/notes.txt", "--size", "96", "-o", out}).status, 0);
        QCOMPARE(scenery({"icon", "notes.txt", "--size", "96", "--type-mark", "-o", expected}).status, 0);
        QCOMPARE(readFile(fromBytes(out), 1 << 20), readFile(fromBytes(expected), 1 << 20));
    }

    void aThumbnailReachesACallerThatHoldsTheFileOpen()
    {
        QFile held(m_profile.path(u"held.png"_s));
        QVERIFY(held.open(QIODevice::ReadWrite));
        QCOMPARE(scenery({"thumbnail", "notes.txt", "--size", "64", "-o", toBytes(held.fileName())}).status, 0);
        QCOMPARE(QImage::fromData(held.readAll()).size(), QSize(64, 64));
    }
};

QTEST_MAIN(SystemTest)

#include "systemtest.moc"
