// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/settings/settings.h"
#include "profile/settings/settingsfile.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "textures/backdrop/styles.h"

#include <QRegularExpression>
#include <QTest>
#include <thread>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class SettingsTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

    static QByteArray stored()
    {
        return readFile(settingsPath(), 1 << 24);
    }

private Q_SLOTS:
    void init()
    {
        QFile::remove(settingsPath());
    }

    void setGetAndReset()
    {
        QCOMPARE(scenery({"config", "get", "depth"}).out, "3\n");
        QCOMPARE(scenery({"config", "set", "Type-Mark", "OFF"}).status, 0);
        QCOMPARE(scenery({"config", "set", "depth", "5"}).status, 0);
        QVERIFY(scenery({"config", "list"}).out.contains("typeMark=false\n"));
        QCOMPARE(scenery({"config", "reset", "typeMark"}).status, 0);
        QVERIFY(currentSettings()->typeMark && currentSettings()->depth == 5);
        QCOMPARE(scenery({"config", "reset"}).status, 0);
        QVERIFY(*currentSettings() == Settings::defaults());
        QVERIFY(stored().contains("look=1"));
    }

    void wrongValuesAreRefused_data()
    {
        QTest::addColumn<QByteArrayList>("entry");
        QTest::newRow("unknown key “dept”") << QByteArrayList{"dept", "3"};
        QTest::newRow("from 1 to 6") << QByteArrayList{"depth", "7"};
        QTest::newRow("true or false") << QByteArrayList{"ink", "maybe"};
        QTest::newRow("paper, grain, flow") << QByteArrayList{"style", "wood"};
        QTest::newRow("one or more of radial") << QByteArrayList{"generators", ""};
        QTest::newRow("absolute paths") << QByteArrayList{"excluded", "Documents"};
    }

    void wrongValuesAreRefused()
    {
        QFETCH(QByteArrayList, entry);
        const Outcome outcome = scenery(QByteArrayList{"config", "set"} + entry);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.err.contains(QTest::currentDataTag()), outcome.err.constData());
        QVERIFY(!QFile::exists(settingsPath()));
    }

    void theReleasedFormatOpensHoweverItWasSaved_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QByteArray file = readFile(sourcePath(u"tests/fixtures/sceneryrc-0.1"_s), 1 << 20);
        QTest::newRow("as released") << file;
        QTest::newRow("Notepad") << QByteArray("\xEF\xBB\xBF" + QByteArray(file).replace("\n", "\r\n"));
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(file)));
        QTest::newRow("quoted") << QString::fromUtf8(file)
                                       .replace(QRegularExpression(u"excluded=.*"_s), uR"(excluded='/srv/plain', "/srv/a, b")"_s)
                                       .replace(QRegularExpression(u"(?<!excluded)=(.*)"_s), uR"(="\1")"_s)
                                       .toUtf8();
        QTest::newRow("typed")
            << QByteArray(file).replace("=", " = ").replace("style", " STYLE").replace("flow", "Flow").replace("[Icons]", "[icons]");
    }

    void theReleasedFormatOpensHoweverItWasSaved()
    {
        QFETCH(QByteArray, content);
        writeFile(settingsPath(), content);
        // Keys that came later have their defaults.
        Settings expected = Settings::defaults();
        expected.look = 1;
        expected.excluded = {u"/srv/plain"_s, u"/srv/a, b"_s};
        expected.icons = expected.typeMark = expected.backdrops = false;
        expected.depth = 5;
        expected.generators = {u"radial"_s, u"figure"_s};
        expected.ink = expected.monochrome = true;
        expected.mutation = 150;
        expected.badges = Settings::Badges::All;
        expected.style = styleNamed("flow");
        expected.strength = 70;
        expected.scale = 200;
        expected.renderer = Settings::Renderer::Cpu;
        expected.cacheSize = 8;
        QCOMPARE(SettingsFile().warnings(), QStringList());
        QVERIFY(*currentSettings() == expected);
    }

    void kconfigReadsWhatWeWrite()
    {
        SettingsFile file;
        file.config().setExcluded({u"/a, b"_s, u"/back\\slash"_s});
        file.config().setStyle(u"grain"_s);
        file.save();
        Config theirs(KSharedConfig::openConfig(settingsPath()));
        theirs.load();
        QVERIFY(Settings::from(theirs) == Settings::from(file.config()));
        QVERIFY(*currentSettings() == Settings::from(file.config()));
    }

    void anAdministratorGivesDefaultsAndLocks()
    {
        m_profile.write(u"vendor/sceneryrc"_s, "[Icons]\ndepth=2\nink[$i]=true\nmutation=20\n[Backdrops][$i]\nstyle=grain\n");
        m_profile.write(u"site/sceneryrc"_s, "[General]\nexcluded[$e]=$HOME/net\n[Icons]\ndepth=4\nink=false\ntypeMark=perhaps\n");
        qputenv("XDG_CONFIG_DIRS", QString(m_profile.path(u"site"_s) + u':' + m_profile.path(u"vendor"_s)).toUtf8());
        const auto restore = qScopeGuard([] { qunsetenv("XDG_CONFIG_DIRS"); });
        writeFile(settingsPath(), "ink=false\nmutation=30\nstrength=90\n");
        const Settings settings = *currentSettings();
        QVERIFY(settings.depth == 4 && settings.ink && settings.mutation == 30 && settings.strength == 50);
        QVERIFY(settings.style == styleNamed("grain") && settings.excludes(m_profile.path(u"net"_s)));

        const Outcome locked = scenery({"config", "set", "ink", "false"});
        QVERIFY2(locked.status == 1 && locked.err.contains("ink is locked") && locked.err.contains("site/sceneryrc"),
                 locked.err.constData());
        // Scenery's own default must be written, since it is not the administrator's.
        QCOMPARE(scenery({"config", "set", "depth", "3"}).status, 0);
        QCOMPARE(currentSettings()->depth, 3);
        QCOMPARE(scenery({"config", "reset"}).status, 0);
        QVERIFY(currentSettings()->depth == 4 && currentSettings()->mutation == 20);
        QCOMPARE(scenery({"disable"}).status, 0);
        QVERIFY(!currentSettings()->icons && currentSettings()->backdrops);

        m_profile.write(u"site/sceneryrc"_s, "[Icons]\ndepth=6\n");
        QCOMPARE(currentSettings()->depth, 6);
        writeFile(settingsPath(), "depth=1\n\xff rubbish");
        QVERIFY(currentSettings()->depth == 6 && currentSettings()->ink);
    }

    void kconfigsOptionsWorkInTheUsersFile()
    {
        writeFile(settingsPath(), "[General]\nexcluded[$e]=$HOME/net\n[Icons]\ndepth[$i]=5\n");
        QCOMPARE(SettingsFile().warnings(), QStringList());
        QVERIFY(currentSettings()->excludes(m_profile.path(u"net"_s)));
        QCOMPARE(scenery({"config", "set", "depth", "2"}).status, 1);
        QCOMPARE(currentSettings()->depth, 5);
    }

    void aBadLineIsReportedAndKept()
    {
        writeFile(settingsPath(), "# mine\n[Icons]\ndepth=9\nfuture=1\nink=true\n");
        const Outcome outcome = scenery({"config", "set", "mutation", "50"});
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.err.contains("line 3") && outcome.err.contains("line 4"));
        QVERIFY(stored().contains("# mine") && stored().contains("depth=9") && stored().contains("future=1"));
        const Settings settings = Settings::from(SettingsFile().config());
        QVERIFY(settings.ink && settings.depth == 3 && settings.mutation == 50);
    }

    void aDamagedFileGivesDefaultsAndIsNotOverwritten()
    {
        const QByteArray damaged = "[Icons]\ndepth=5\n\xff\xfe\x01 rubbish";
        writeFile(settingsPath(), damaged);
        const Outcome outcome = scenery({"config", "get", "depth"});
        QCOMPARE(outcome.out, "3\n");
        QVERIFY(outcome.err.contains("damaged") && outcome.err.contains("line 3"));
        QCOMPARE(scenery({"config", "set", "depth", "2"}).status, 1);
        QCOMPARE(stored(), damaged);
        QCOMPARE(scenery({"config", "reset"}).status, 0);
        QCOMPARE(readFile(settingsPath() + ".damaged"_L1, 100), damaged);
    }

    void changesAtOnceLoseNoValue()
    {
        for (int round = 1; round <= 6; ++round) {
            const QByteArray value = QByteArray::number(50 + round);
            {
                std::vector<std::jthread> commands;
                commands.reserve(4);
                for (const char *key : {"strength", "scale", "mutation", "saturation"}) {
                    commands.emplace_back([=] { scenery({"config", "set", key, value}); });
                }
            }
            const Settings now = *currentSettings();
            QCOMPARE((QList{now.strength, now.scale, now.mutation, now.saturation}), QList<int>(4, 50 + round));
        }
        SettingsFile slow;
        QCOMPARE(scenery({"config", "set", "depth", "5"}).status, 0);
        slow.setText(u"ink"_s, u"true"_s);
        slow.save();
        QVERIFY(currentSettings()->ink && currentSettings()->depth == 5);
    }
};

QTEST_GUILESS_MAIN(SettingsTest)

#include "settingstest.moc"
