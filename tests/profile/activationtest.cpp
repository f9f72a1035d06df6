// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/activation.h"
#include "profile/activation/hosts.h"
#include "profile/activation/newcomer.h"
#include "profile/activation/shellhook.h"
#include "profile/activation/switchrecord.h"
#include "profile/settings/settings.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QTest>

#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Switching on and off, a newcomer's look, and what Scenery writes into other programs' files. Read-only files need an ordinary user.
class ActivationTest : public QObject
{
    Q_OBJECT

    static constexpr auto plasmaName = "plasma-org.kde.plasma.desktop-appletsrc";

    Profile m_profile;

    static QString configPath(const char *name)
    {
        return qEnvironmentVariable("XDG_CONFIG_HOME") + u'/' + QLatin1StringView(name);
    }

    static QByteArray config(const char *name)
    {
        return readFile(configPath(name), 1 << 20);
    }

private Q_SLOTS:
    void initTestCase()
    {
        QVERIFY2(::geteuid() != 0, "run it through scripts/as-ordinary-user");
    }

    void init()
    {
        QVERIFY(QDir(configPath("")).removeRecursively() && QDir().mkpath(configPath("")));
        for (const char *folder : {"data/kate", "data/scenery", "cache/scenery", "state"}) {
            QVERIFY(QDir(m_profile.path("../"_L1 + QLatin1StringView(folder))).removeRecursively());
        }
        QFile::remove(m_profile.path(u"../run/scenery-scheme-dolphin"_s));
    }

    void itIsOnOnceInstalledAndSavesNoList()
    {
        QVERIFY(isSwitchedOn());
        QCOMPARE(scenery({"enable"}).status, 0);
        QVERIFY(!settlePrograms());
        QVERIFY(!QFile::exists(configPath("dolphinrc")) && !QFile::exists(configPath("kdeglobals")));
    }

    void switchingTwiceEachWayOnlyAddsToListsAndRestoresEveryFile()
    {
        const QByteArray dolphin = "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail\n";
        const QByteArray globals = "[KFileDialog Settings]\nShow Inline Previews=false\n";
        const QByteArray plasma =
            "[Containments][1]\nplugin=org.kde.plasma.folder\n\n[Containments][1][Applets][7]\nplugin=org.kde.plasma.folder\n\n"
            "[Containments][1][General]\npreviewPlugins=jpegthumbnail\npreviews=false\n\n[Containments][2]\nplugin=org.kde.panel\n";
        writeFile(configPath("dolphinrc"), dolphin);
        writeFile(configPath("kdeglobals"), globals);
        writeFile(configPath(plasmaName), plasma);

        for (int round = 0; round < 2; ++round) {
            QCOMPARE(scenery({"enable"}).status, 0);
            QVERIFY(isSwitchedOn() && previewHosts().size() == 3);
            QCOMPARE(config("dolphinrc"), QByteArray(dolphin).replace("imagethumbnail", "imagethumbnail,sceneryfiles,sceneryfolders"));
            QCOMPARE(config(plasmaName), QByteArray(plasma).replace("jpegthumbnail", "jpegthumbnail,sceneryfiles,sceneryfolders"));
            QCOMPARE(config("kdeglobals"), globals);
        }
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(scenery({"disable"}).status, 0);
            QVERIFY(!isSwitchedOn() && !currentSettings()->backdrops && !settlePrograms());
            QCOMPARE(config("dolphinrc"), dolphin);
            QCOMPARE(config(plasmaName), plasma);
        }
    }

    void theEditsOfEarlierReleasesAreTakenBack()
    {
        writeFile(settingsPath(), "[General]\nlook=1\n");
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=imagethumbnail,sceneryfiles,sceneryfolders\n");
        writeFile(configPath("kdeglobals"), "[KFileDialog Settings]\nShow Inline Previews=true\n");
        writeFile(configPath(plasmaName), "[Containments][1][General]\npreviewPlugins=imagethumbnail,sceneryfiles,sceneryfolders\n");
        const QString kate = m_profile.write(u"../data/kate/anonymous.katesession"_s, "[Kate Plugins]\nscenerykate=true\n");
        writeFile(configPath("sceneryswitchrc"),
                  readFile(sourcePath(u"tests/fixtures/sceneryswitchrc-0.2"_s), 1 << 20).replace("KATE", toBytes(kate)));

        QVERIFY(settlePrograms() && !settlePrograms());
        QCOMPARE(config("dolphinrc"), "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail,sceneryfiles,sceneryfolders\n");
        QCOMPARE(config("kdeglobals"), "[KFileDialog Settings]\nShow Inline Previews=false\n");
        QVERIFY(!config(plasmaName).contains("previewPlugins") && readFile(kate, 1 << 20).contains("scenerykate=true"));
        QVERIFY(isSwitchedOn() && currentSettings()->look == 1);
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
        scenery({"icon", "notes.txt", "-o", toBytes(m_profile.path(u"notes.png"_s))});
        m_profile.write(u"../data/scenery/installed-files"_s, "");
        QCOMPARE(scenery({"config", "get", "look"}).out, "1\n");
        QVERIFY(scenery({"enable"}).out.contains("newest"));
        const int newest = currentSettings()->look;
        QVERIFY(newest > 1 && scenery({"config", "set", "look", QByteArray::number(newest + 1)}).status == 2);

        QCOMPARE(scenery({"config", "set", "look", "1"}).status, 0);
        QVERIFY(scenery({"disable"}).status == 0 && scenery({"enable"}).status == 0);
        QCOMPARE(currentSettings()->look, 1);
    }

    void theFirstHostRecordsTheNewestLookAndWelcomesOnce()
    {
        // While an administrator has it off, it leaves no trace.
        m_profile.write(u"site/sceneryrc"_s, "[Icons]\nicons=false\n[Backdrops]\nbackdrops=false\n");
        qputenv("XDG_CONFIG_DIRS", toBytes(m_profile.path(u"site"_s)));
        meetProfile();
        QVERIFY(!isSwitchedOn() && !settlePrograms() && !claimWelcome() && lookForNewcomer());
        qunsetenv("XDG_CONFIG_DIRS");

        const std::optional<int> newest = lookForNewcomer();
        meetProfile();
        QVERIFY(newest > 1 && currentSettings()->look == newest && !lookForNewcomer());
        QVERIFY(claimWelcome() && !claimWelcome());
    }

    void aUserCanAskForWhatAnAdministratorHasLeftOff()
    {
        const QString site = m_profile.write(u"site/sceneryrc"_s, "[Icons]\nicons=false\n[Backdrops]\nbackdrops=false\n");
        const QByteArrayList inSite = {"XDG_CONFIG_DIRS=" + toBytes(parentPath(site))};
        QVERIFY(scenery({"enable"}, {}, inSite).out.contains("newest"));
        QCOMPARE(scenery({"config", "get", "backdrops"}, {}, inSite).out, "true\n");

        writeFile(site, "[Icons]\nicons[$i]=false\n[Backdrops]\nbackdrops[$i]=false\n");
        const Outcome locked = scenery({"enable"}, {}, inSite);
        QVERIFY2(locked.status == 1 && locked.err.contains("locked"), locked.err.constData());
    }

    void aReadOnlyFileStopsOnlyItsPartAndTheMessageSaysWhatToPutThere()
    {
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=imagethumbnail\n");
        writeFile(settingsPath(), "[General]\nlook=2\n");
        for (const QString &path : {configPath("dolphinrc"), settingsPath()}) {
            QVERIFY(QFile::setPermissions(path, QFile::ReadOwner));
        }
        const Outcome on = scenery({"enable"});
        QVERIFY2(on.status == 0 && on.err.contains("Plugins=imagethumbnail,sceneryfiles,sceneryfolders")
                     && on.err.contains("[PreviewSettings]"),
                 on.err.constData());
        QVERIFY(kateSwitches().first().read() == "true"_L1 && !config("sceneryswitchrc").contains("dolphinrc"));

        const Outcome off = scenery({"disable"});
        QVERIFY2(off.status == 1 && off.err.contains("icons=false") && off.err.contains("backdrops=false"), off.err.constData());
        QVERIFY(isSwitchedOn() && kateSwitches().first().read() == "true"_L1);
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

    void changesInBetweenAreKept()
    {
        writeFile(configPath("dolphinrc"), "[PreviewSettings]\nPlugins=directorythumbnail,imagethumbnail\n");
        switchOn();
        previewHosts().first().plugins.write(u"sceneryfolders,svgthumbnail,sceneryfiles"_s);
        QCOMPARE(scenery({"config", "set", "backdrops", "off"}).status, 0);
        switchOn();
        switchOff();
        QVERIFY(config("dolphinrc").contains("Plugins=svgthumbnail\n"));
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

    void theHookIsOneLineThatComesAndGoes_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("bash") << u"home/.bashrc"_s;
        QTest::newRow("zsh") << u"home/.zshrc"_s;
        QTest::newRow("fish") << u"config/fish/conf.d/scenery.fish"_s;
    }

    void theHookIsOneLineThatComesAndGoes()
    {
        QFETCH(QString, file);
        const QByteArray shell = QTest::currentDataTag();
        qputenv("SHELL", QByteArray("/usr/bin/" + shell));
        const QByteArray own = "# caf\xE9\nalias l=ls";
        const QString path = m_profile.write("../"_L1 + file, own);
        QVERIFY(QFileInfo(shellStartupFile()) == QFileInfo(path) && !hasShellHook());

        setShellHook(true);
        setShellHook(true);
        const QByteArrayList lines = readFile(path, 1 << 20).split('\n');
        QVERIFY(hasShellHook() && lines.size() == 4 && lines[1] == "alias l=ls" && lines[2].contains("scenery-shell/hook."));
        setShellHook(false);
        QCOMPARE(readFile(path, 1 << 20), own + '\n');

        const QString released = sourcePath(shell == "fish" ? u"tests/fixtures/hook-0.2-fish"_s : u"tests/fixtures/hook-0.2-sh"_s);
        const QByteArray evaluated = shell == "fish" ? "scenery shell fish | source\n"_ba : "eval \"$(scenery shell bash --dark)\"\n"_ba;
        for (const QByteArray &pasted : {scenery({"shell", shell}).out.mid(1), readFile(released, 1 << 20), evaluated}) {
            writeFile(path, QByteArray("before\n" + pasted + "end\n"));
            QVERIFY(hasShellHook());
            setShellHook(false);
            QCOMPARE(readFile(path, 1 << 20), "before\nend\n");
        }

        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner));
        try {
            setShellHook(true);
            QFAIL("the file is read-only");
        } catch (const Error &error) {
            QVERIFY(error.message().endsWith(QLatin1StringView(lines[2])));
        }
    }
};

QTEST_GUILESS_MAIN(ActivationTest)

#include "activationtest.moc"
