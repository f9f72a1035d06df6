// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/settings/settings.h"
#include "profile/store/store.h"
#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// `scenery look`, `scenery find` and the options that go with them.
class LookCommandTest : public QObject
{
    Q_OBJECT

    QByteArray at(const char *relative) const
    {
        return m_profile.path("own/"_L1 + QLatin1StringView(relative)).toUtf8();
    }

    static QByteArray outputOf(const QByteArrayList &arguments)
    {
        const Outcome outcome = scenery(arguments);
        return outcome.status == 0 ? outcome.out.trimmed() : "failed: " + outcome.err;
    }

    static QByteArray describe(const QByteArray &name, const QByteArrayList &options = {})
    {
        const QByteArray json = outputOf(QByteArrayList{"explain", "--json", name} + options);
        return QJsonDocument::fromJson(json)["description"_L1].toString().toUtf8();
    }

    /// Every icon of it is a disc of that name.
    QByteArray writeLook(const QByteArray &subject) const
    {
        m_profile.write(u"own/look/look.yaml"_s,
                        "format: 1\ntitle: Mine\nroles: {main: {inlay: main}}\ncolors: {blue: {main: '#0000ff'}}\nsubjects: {" + subject
                            + ": {generator: shape, fill: 1}}\n");
        return at("look");
    }

    Profile m_profile;

private Q_SLOTS:
    void cleanup()
    {
        QDir(dataFolder()).removeRecursively();
        QDir(m_profile.path(u"own"_s)).removeRecursively();
        QFile::remove(settingsPath());
    }

    void theRecipeInContributingAddsASubject()
    {
        const QString guide = QString::fromUtf8(readFile(sourcePath(u"CONTRIBUTING.md"_s), 1 << 20)).section("## Adding a subject"_L1, 1);
        const auto block = [&](const QString &language) {
            return QRegularExpression("```"_L1 + language + "\n([^`]+)```"_L1).match(guide).captured(1).toUtf8();
        };
        QCOMPARE(outputOf({"look", "copy", "3", at("mine")}), "");
        m_profile.write(u"own/mine/things/mitten.svg"_s, block(u"svg"_s));
        const QString rules = m_profile.path(u"own/mine/look.yaml"_s);
        writeFile(rules, readFile(rules, 1 << 20).replace("\nsubjects:\n", QByteArray('\n' + block(u"yaml"_s))));
        QCOMPARE(outputOf({"look", "check", at("mine")}), "");
        QCOMPARE(outputOf({"config", "set", "iconLook", outputOf({"look", "install", at("mine")})}), "");
        QCOMPARE(outputOf({"pin", "icon", "winter plan 2", "--subject", "mitten"}), "");
        QVERIFY(describe("winter plan 2").contains(" mitten with a"));
        QCOMPARE(describe("other"), describe("other", {"--look", "3"}));
    }

    void anUpdateChangesNoPictureUnasked()
    {
        const QByteArray first = outputOf({"look", "install", writeLook("moon")});
        QCOMPARE(describe("a"), "");
        QCOMPARE(outputOf({"config", "set", "iconLook", first}), "");
        QCOMPARE(outputOf({"pin", "icon", "kept", "--variation", "2"}), "");
        const QByteArray second = outputOf({"look", "install", writeLook("sun")});
        QCOMPARE(describe("a"), "blue moon");
        QCOMPARE(describe("a", {"--look-from", at("look")}), "blue sun");
        QVERIFY(outputOf({"look", "list"}).contains(QByteArray(second + "\tMine")) && outputOf({"look", "list"}).startsWith("doodles\t"));

        QCOMPARE(outputOf({"config", "set", "iconLook", second}), "");
        QCOMPARE(outputOf({"export", at("all.json")}), "");
        QCOMPARE(outputOf({"unpin", "icon", "kept"}) + outputOf({"config", "reset"}), "");
        QCOMPARE(scenery({"import", at("all.json")}).status, 0);
        QCOMPARE(describe("a"), "blue sun");
        QCOMPARE(describe("kept"), "blue moon");
    }

    void lookThreeStandsInForADamagedLook()
    {
        const QByteArray id = outputOf({"look", "install", writeLook("moon")});
        QCOMPARE(outputOf({"config", "set", "iconLook", id}), "");
        const QString copy = dataFolder() + "/looks/"_L1 + QLatin1StringView(id);
        writeFile(copy + "/look.yaml"_L1, "edited");
        QCOMPARE(describe("a"), describe("a", {"--look", "3"}));
        QVERIFY(scenery({"doctor"}).out.contains("have changed"));
        QCOMPARE(outputOf({"look", "install", at("look")}), id);
        QCOMPARE(describe("a"), "blue moon");
        QCOMPARE(readFile(copy + ".changed/look.yaml"_L1, 100), "edited");
    }

    void badInputIsNamed()
    {
        const auto refuses = [](const QByteArrayList &arguments, int status, const QByteArray &cause) {
            const Outcome outcome = scenery(arguments);
            return outcome.status == status && outcome.err.contains(cause);
        };
        QVERIFY(refuses({"look", "install", writeLook("Moon")}, 1, at("look/look.yaml:5: ")));
        QCOMPARE(outputOf({"look", "list"}).count('\n'), 0);
        QVERIFY(refuses({"look", "check", at("")}, 1, "has no file look.yaml"));
        QVERIFY(refuses({"look", "copy", "3", at("look")}, 1, "is not empty"));
        QVERIFY(refuses({"look", "copy", "../x", at("new")}, 1, "is not installed"));
        QVERIFY(refuses({"config", "set", "iconLook", "../x"}, 2, "scenery look list"));
        QVERIFY(refuses({"pin", "icon", "a", "--subject", "gryphon"}, 2, "heron"));
        QVERIFY(refuses({"find", "green gryphon"}, 2, "“gryphon”"));
        QVERIFY(refuses({"find", "the"}, 2, "green heron"));
        QVERIFY(refuses({"find", "green", "heron"}, 1, "quotes"));
        m_profile.write(u"own/look/big.svg"_s, QByteArray(100'000, ' '));
        QVERIFY(refuses({"look", "check", writeLook("moon")}, 1, "big.svg"));
    }

    void findListsTheFilesWhoseIconsFit()
    {
        QCOMPARE(outputOf({"config", "set", "look", "3"}), "");
        for (const char *name : {"acme.txt", "b/ACME invoice.ods", "b/globex.txt", "hidden/acme.txt", "b/pinned", "acme/other"}) {
            m_profile.write("own/"_L1 + QLatin1StringView(name), "");
        }
        QVERIFY(QFile::link(m_profile.path(u"own"_s), m_profile.path(u"own/b/loop"_s)));
        QCOMPARE(scenery({"exclude", at("hidden")}).status, 0);
        QCOMPARE(outputOf({"pin", "icon", "pinned", "--subject", "Heron", "--color", "green"}), "");
        QCOMPARE(outputOf({"find", describe("acme"), at("")}).split('\n'), (QByteArrayList{at("acme.txt"), at("b/ACME invoice.ods")}));
        QCOMPARE(outputOf({"find", describe("acme invoice"), at("")}), at("b/ACME invoice.ods"));
        QCOMPARE(scenery({"find", "green heron", "-0", at("b")}).out, QByteArray(at("b/pinned") + '\0'));
    }

    void aSubjectCanBePinnedInAnOlderLook()
    {
        QCOMPARE(outputOf({"pin", "icon", "a", "--subject", "owl"}), "");
        QVERIFY(describe("a").endsWith(" owl") && describe("b").isEmpty());
        QCOMPARE(outputOf({"pin", "list"}), "icon\ta\tvariation=0 look=3 subject=owl");
    }
};

QTEST_GUILESS_MAIN(LookCommandTest)

#include "lookcommandtest.moc"
