// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/activation.h"
#include "profile/settings/settings.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/dolphin.h"
#include "tests/harness/harness.h"

#include <KConfig>
#include <KConfigGroup>
#include <KIO/PreviewJob>
#include <KPluginMetaData>
#include <QCryptographicHash>
#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDir>
#include <QTest>
#include <QUrl>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// `scenery doctor` and `thumbnail`.
class SystemTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    PrivateBus m_bus;

    static QString configPath(const char *name)
    {
        return qEnvironmentVariable("XDG_CONFIG_HOME") + u'/' + QLatin1StringView(name);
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

    void theDoctorNamesEachFaultAndItsRemedy()
    {
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=textthumbnail,directorythumbnail\n");
        writeFile(settingsPath(), "depth=12\n");
        const Outcome outcome = scenery({"doctor"}, {}, {"QT_PLUGIN_PATH=", "DBUS_SESSION_BUS_ADDRESS=disabled:"});
        QCOMPARE(outcome.status, 1);
        for (const char *part : {"cannot find the plugin kf6/thumbcreator/sceneryfiles.so", "QT_PLUGIN_PATH", "line 1", "scenery enable",
                                 "draws text and source files", "service does not answer", "No Dolphin is running", "scenery shell bash"}) {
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

    void otherFileManagersAskOnlyForTypesWithoutAPreviewer()
    {
        const KConfig entry(buildPath(u"share/thumbnailers/.scenery.thumbnailer"_s), KConfig::SimpleConfig);
        const QStringList types = entry.group(u"Thumbnailer Entry"_s).readXdgListEntry("MimeType");
        QVERIFY(types.size() > 100 && types.contains("application/zip"_L1));
        for (const KPluginMetaData &plugin : KIO::PreviewJob::availableThumbnailerPlugins()) {
            for (const QString &claim : plugin.pluginId() == "textthumbnail"_L1 ? QStringList() : plugin.mimeTypes()) {
                QVERIFY2(!types.contains(claim), qPrintable(plugin.pluginId() + " draws "_L1 + claim));
            }
        }
    }

    void thunarsServiceDrawsOurIcon_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("text/plain") << u"notes.txt"_s;
        QTest::newRow("text/x-c++src") << u"parser.cpp"_s;
        QTest::newRow("application/zip") << u"tickets.zip"_s;
    }

    void thunarsServiceDrawsOurIcon()
    {
        QFETCH(QString, file);
        const QFileInfoList services = QDir(u"/usr/lib"_s).entryInfoList({u"*-linux-*"_s}, QDir::Dirs);
        QProcess service;
        startChild(service, services.value(0).filePath() + "/tumbler-1/tumblerd"_L1, {});
        const auto stop = qScopeGuard([&] { stopChild(service); });
        const QString name = u"org.freedesktop.thumbnails.Thumbnailer1"_s;
        QVERIFY(eventually([&] { return QDBusConnection::sessionBus().interface()->isServiceRegistered(name).value(); }));

        const QString url = QUrl::fromLocalFile(m_profile.write(file, "text")).toString();
        QDBusMessage call = QDBusMessage::createMethodCall(name, u"/org/freedesktop/thumbnails/Thumbnailer1"_s, name, u"Queue"_s);
        call.setArguments({QStringList{url}, QStringList{QLatin1StringView(QTest::currentDataTag())}, u"normal"_s, u"foreground"_s, 0U});
        QVERIFY(eventually([&] { return QDBusConnection::sessionBus().call(call).type() == QDBusMessage::ReplyMessage; }));
        const QString expected = m_profile.path(u"expected.png"_s);
        QCOMPARE(scenery({"icon", file.toUtf8(), "--type-mark", "-o", toBytes(expected)}).status, 0);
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
        QCOMPARE(scenery({"thumbnail", "/tmp/cinnamon-desktop-file-to-thumbnail.py", "-o", out}).status, 1);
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
