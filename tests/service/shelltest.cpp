// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/shellhook.h"
#include "profile/pins/folderpins.h"
#include "profile/store/store.h"
#include "service/client.h"
#include "support/bytes.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"
#include "tests/harness/shellsession.h"
#include "tests/harness/stalledmount.h"
#include "thumbnailer/colors/placecolors.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusConnection>
#include <QDBusReply>
#include <QDir>
#include <QRegularExpression>
#include <QTest>

#include <filesystem>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The hook of `scenery shell` in the real shells, with the real service. The test is their terminal.
class ShellTest : public QObject
{
    Q_OBJECT

    enum Code { Background = 11, TabIcon = 32, TabColor = 34, ChangeProfile = 50 };

    static void addShells()
    {
        QTest::addColumn<QString>("shell");
        for (const char *shell : {"bash", "zsh", "fish"}) {
            QTest::newRow(shell) << QString::fromLatin1(shell);
        }
    }

    /// With the tab's color on, by which most tests know the folder.
    static void setSettings(const QByteArray &lines)
    {
        writeFile(settingsPath(), QByteArray("terminalColor=true\n" + lines));
    }

    Location place(const QString &relative = {}) const
    {
        std::filesystem::create_directories(toBytes(m_profile.path(relative)).toStdString());
        return Location::fromText(m_profile.path(relative));
    }

    QByteArray accent(const QString &relative = {}) const
    {
        return colorName(colorsOf(place(relative), *currentSettings(), {}).value_or(PlaceColors()).accent).toLatin1();
    }

    QByteArray tint(const QString &relative, bool dark) const
    {
        return colorName(colorsOf(place(relative), *currentSettings(), Viewing::breeze(dark)).value_or(PlaceColors()).tint).toLatin1();
    }

    /// A folder for the PATH, whose dbus-send notes its arguments in ~/calls, and then hangs for as long as ~/hold exists.
    QByteArray pathWithASenderThatHangs() const
    {
        m_profile.write(u"calls"_s, "");
        m_profile.write(u"hold"_s, "");
        const QString sender =
            m_profile.write(u"bin/dbus-send"_s, "#!/bin/sh\necho \"$*\" >>~/calls\nwhile [ -e ~/hold ]; do sleep 1; done\n");
        QFile::setPermissions(sender, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return "PATH=" + toBytes(m_profile.path(u"bin"_s)) + ':' + qgetenv("PATH");
    }

    QByteArray calls() const
    {
        return readFile(m_profile.path(u"calls"_s), 1 << 20);
    }

    Profile m_profile;
    PrivateBus m_bus;

private Q_SLOTS:
    void init()
    {
        setSettings("");
        discardData();
    }

    void cleanup()
    {
        QFile::remove(m_profile.path(u"hold"_s));
    }

    void followsTheFolderAndRestoresOnLeaving_data()
    {
        addShells();
    }

    void followsTheFolderAndRestoresOnLeaving()
    {
        QFETCH(QString, shell);
        const Location work = place(u"work"_s);
        ShellSession session(shell);
        QVERIFY(session.comesToShow(TabColor, accent()));
        session.run("cd work");
        QVERIFY(accent(u"work"_s) != accent() && session.comesToShow(TabColor, accent(u"work"_s)));
        QCOMPARE_LT(
            meanDifference(QImage(fromBytes(session.last(TabIcon))), thumbnailOf({work, ItemKind::Folder}, 64, currentChoices(false))),
            0.1);
        QVERIFY(session.last(Background).isNull());

        // These show without a key being pressed.
        const QByteArray unpinned = accent(u"work"_s);
        pinBackdrop({work}, {.seed = 7});
        QVERIFY(accent(u"work"_s) != unpinned && session.comesToShow(TabColor, accent(u"work"_s)));
        setSettings("terminalTint=true\n");
        QVERIFY(session.comesToShow(Background, tint(u"work"_s, true)));

        // An inner shell hands the terminal back to the outer one.
        session.run(session.command());
        session.run("cd ~");
        QVERIFY(session.comesToShow(TabColor, accent()));
        session.run("exit");
        QVERIFY(session.comesToShow(TabColor, accent(u"work"_s)));

        const QString icon = fromBytes(session.last(TabIcon));
        QVERIFY(session.last(ChangeProfile).isNull() && session.exit());
        QVERIFY(session.comesToShow(TabColor, "#00000000"));
        QVERIFY(session.last(TabIcon) == "utilities-terminal" && !session.last(ChangeProfile).isNull() && !QFile::exists(icon));
    }

    void aBusyTerminalCatchesUp()
    {
        ShellSession busy(u"bash"_s);
        ShellSession witness(u"bash"_s);
        QVERIFY(busy.comesToShow(TabColor, accent()) && witness.comesToShow(TabColor, accent()));
        const QByteArray before = accent();
        const QByteArray iconBefore = busy.last(TabIcon);

        busy.holdOutput(true);
        pinBackdrop({place()}, {.seed = 7});
        QVERIFY(accent() != before && witness.comesToShow(TabColor, accent()));
        QTest::qWait(200); // The two are served in either order.
        QCOMPARE(busy.last(TabColor), before);
        busy.holdOutput(false);
        QVERIFY(busy.comesToShow(TabColor, accent()));
        QVERIFY(busy.last(TabIcon) != iconBefore && QFile::exists(fromBytes(busy.last(TabIcon))));
    }

    void byDefaultTheTabGetsOnlyItsIcon()
    {
        writeFile(settingsPath(), "");
        ShellSession session(u"bash"_s);
        QVERIFY(eventually([&] { return !session.last(TabIcon).isEmpty(); }) && session.exit());
        // After any color, even none, Konsole would ignore those of its profiles.
        QVERIFY(session.comesToShow(TabIcon, "utilities-terminal") && session.last(TabColor).isNull());
    }

    void theReleasedHookAndTheSettingsPagesLineWork_data()
    {
        addShells();
    }

    void theReleasedHookAndTheSettingsPagesLineWork()
    {
        QFETCH(QString, shell);
        qputenv("SHELL", shell.toUtf8());
        setShellHook(true);
        const QString released = shell == "fish"_L1 ? u"tests/fixtures/hook-0.2-fish"_s : u"tests/fixtures/hook-0.2-sh"_s;
        for (const QString &path : {sourcePath(released), shellStartupFile()}) {
            ShellSession session(shell, {.hook = readFile(path, 1 << 20)});
            place(u"work"_s);
            session.run("cd work");
            QVERIFY2(session.comesToShow(TabColor, accent(u"work"_s)), qPrintable(path));
        }
        setShellHook(false);
    }

    void aStartUpFileNeedsNoLastLineEnd()
    {
        ShellSession session(u"bash"_s, {.before = "export EDITOR=nano"});
        QCOMPARE(session.run("test $EDITOR = nano"), 0);
        QVERIFY(session.comesToShow(TabColor, accent()) && !session.output().contains("not a valid"));
    }

    void aFailedCommandIsNoErrorOfTheHook_data()
    {
        QTest::addColumn<QString>("shell");
        QTest::addColumn<QByteArray>("before");
        QTest::newRow("bash") << u"bash"_s << ""_ba;
        // The prompt's own command comes after the hook, and sees the status all the same.
        QTest::newRow("bash, hook first") << u"bash"_s << "PROMPT_COMMAND=\n"_ba;
        QTest::newRow("zsh") << u"zsh"_s << ""_ba;
    }

    void aFailedCommandIsNoErrorOfTheHook()
    {
        QFETCH(QString, shell);
        QFETCH(QByteArray, before);
        const QByteArray after = before.isEmpty() ? "" : "PROMPT_COMMAND+=';mark'\n";
        ShellSession session(shell, {.before = before, .hook = scenery({"shell", shell.toUtf8()}).out + after});
        m_profile.write(u"errors"_s, "");
        session.run("trap 'echo >>~/errors' ERR");
        QCOMPARE(session.run("false"), 1);
        session.run("set -e");
        QCOMPARE(session.run("false && true"), 1);
        QCOMPARE(session.run("true"), 0);
        QCOMPARE(readFile(m_profile.path(u"errors"_s), 100), "\n");
    }

    void aChildShellWithoutTheHookDoesNotComplain()
    {
        ShellSession session(u"bash"_s);
        session.run("export PROMPT_COMMAND; export -f mark; bash --norc -u");
        QCOMPARE(session.run("sh -c 'exit 3'"), 3);
        session.run("exit");
        QVERIFY2(!session.output().contains("_scenery"), session.output().constData());
    }

    void anInstantPromptDoesNotHideTheFirstFolder()
    {
        // As powerlevel10k does it: the streams are elsewhere until the last hook before the first prompt.
        const QByteArray before = "exec {in}<&0 {out}>&1 {err}>&2 </dev/null &>~/held\n";
        const QByteArray after = "back() { exec <&$in >&$out 2>&$err }\nprecmd_functions+=(back)\n";
        ShellSession session(u"zsh"_s, {.before = before, .hook = scenery({"shell", "zsh"}).out + after});
        QVERIFY(session.comesToShow(TabColor, accent()));
    }

    void theFolderComesBackAfterScript()
    {
        place(u"work"_s);
        ShellSession session(u"bash"_s);
        QVERIFY(session.comesToShow(TabColor, accent()));
        const QByteArray icon = session.last(TabIcon);
        session.run("script -q -c \"" + session.command() + "\" /dev/null");
        session.run("cd work");
        QVERIFY(session.comesToShow(TabColor, accent(u"work"_s)));
        session.run("exit");
        QVERIFY(session.comesToShow(TabColor, accent()) && session.comesToShow(TabIcon, icon));
    }

    void callsOnceForAChangeAndNeverWaits_data()
    {
        addShells();
    }

    void callsOnceForAChangeAndNeverWaits()
    {
        QFETCH(QString, shell);
        place(u"secret"_s);
        ShellOptions options;
        options.variables.append(pathWithASenderThatHangs());
        ShellSession session(shell, options);
        for (const char *line : {"true", "cd .", "cd secret; cd ..", "cd secret", "true"}) {
            QCOMPARE(session.run(line), 0);
        }
        // The prompt still sees the status, and the shell its last job.
        const QByteArray lastJob = shell == "fish"_L1 ? "$last_pid" : "$!";
        session.run("sleep 1 &");
        session.run("echo " + lastJob + " >~/job");
        QCOMPARE(session.run("cd ..; sh -c 'exit 3'"), 3);
        QCOMPARE(session.run("echo " + lastJob + " | cmp - ~/job"), 0);

        QVERIFY(eventually([&] { return calls().count('\n') >= 3; }));
        QCOMPARE(calls().count("string:konsole string:dark\n"), 3);
        QVERIFY(!calls().contains("secret"));
    }

    void doesNothingInATerminalThatItDoesNotKnow_data()
    {
        addShells();
    }

    void doesNothingInATerminalThatItDoesNotKnow()
    {
        QFETCH(QString, shell);
        const QByteArray path = pathWithASenderThatHangs();
        const QByteArrayList konsole = ShellOptions().variables;
        const QList<ShellOptions> unknown = {
            {.variables = {"TERM=linux", path}, .hookOptions = {"--dark"}},
            {.variables = {"TERM=xterm-256color", path}, .hookOptions = {"--dark"}},
            {.variables = konsole + QByteArrayList{"TMUX=/tmp/tmux", path}},
            {.variables = konsole + QByteArrayList{"TERM_PROGRAM=vscode", path}},
            // Its scheme need not be that of the Konsole which started it.
            {.variables = konsole + QByteArrayList{"XTERM_VERSION=XTerm(398)", path}},
        };
        for (const ShellOptions &options : unknown) {
            ShellSession session(shell, options);
            session.run("cd /");
        }
        const ShellSession known(shell, {.variables = {"TERM=foot", path}, .hookOptions = {"--light"}});
        QVERIFY(eventually([&] { return calls().contains("string:other string:light"); }));
        QCOMPARE(calls().count('\n'), 1);
    }

    void tintsAnotherTerminalOnRequest()
    {
        setSettings("terminalTint=true\n");
        ShellSession session(u"bash"_s, {.variables = {"TERM=xterm-256color", "VTE_VERSION=8000"}, .hookOptions = {"--light"}});
        QVERIFY(session.comesToShow(Background, tint({}, false)));
        setSettings("");
        QVERIFY(eventually([&] { return session.output().contains("\033]111\033\\"); }));
        QVERIFY(session.last(TabColor).isNull() && session.last(TabIcon).isNull());
    }

    void leavesExceptionsPlainAndStopsWhenSwitchedOff()
    {
        const Location hidden = place(u"private"_s);
        ShellSession session(u"bash"_s);
        for (const QByteArray &lines :
             {QByteArray("excluded=" + toBytes(hidden.path)), "terminal=false"_ba, "icons=false\nbackdrops=false"_ba}) {
            setSettings("");
            session.run("cd ~");
            QVERIFY(session.comesToShow(TabColor, accent()));
            setSettings(lines);
            session.run("cd private");
            QVERIFY2(session.comesToShow(TabColor, "#00000000") && session.comesToShow(TabIcon, "utilities-terminal"), lines.constData());
        }
    }

    void noNameReachesTheTerminalOrACommand()
    {
        const QString name = fromBytes("odd/$(touch ~/ran)`touch ran`\033]0;evil\a\n';\xE9");
        const QByteArray expected = accent(name);
        ShellSession session(u"bash"_s);
        QCOMPARE(session.run("cd odd/*/*"), 0);
        QVERIFY(session.comesToShow(TabColor, expected));
        QVERIFY(!session.output().contains("evil") && !QFile::exists(m_profile.path(u"ran"_s)));
        QCOMPARE(listFolder(m_profile.path(name)), QStringList());
        QVERIFY(QRegularExpression(u"^[A-Za-z0-9/._-]+$"_s).match(fromBytes(session.last(TabIcon))).hasMatch());
    }

    void aDeadMountStopsNoPromptAndNoOtherFolder()
    {
        std::optional<ShellSession> session;
        StalledMount mount(m_profile.path(u"server"_s), m_profile.path(u"mounts/dead"_s));
        if (!mount.isMounted()) {
            QSKIP(needsFuse);
        }
        const QByteArray home = accent();
        const QByteArray mounted = accent(u"mounts/dead"_s);
        session.emplace(u"bash"_s);
        session->run("cd mounts/dead");
        QVERIFY(session->comesToShow(TabColor, mounted));
        mount.stall();
        // As if it had just come there.
        session->run("_scenery_folder=");
        QVERIFY(session->comesToShow(TabColor, "#00000000"));
        session->run("cd ~");
        QVERIFY(session->comesToShow(TabColor, home));
        QVERIFY(mount.isStalled());
    }

    void theServiceStaysForAShellAndNoLonger()
    {
        PrivateBus::killService();
        QProcess service;
        startChild(service, buildPath(u"bin/sceneryd"_s), {u"--idle"_s, u"2"_s});
        ShellSession session(u"bash"_s, {.hooked = false});
        const QByteArray hook = scenery({"shell", "bash"}).out;
        QVERIFY(eventually([&] { return PrivateBus::servicePid() == service.processId(); }));
        session.run(". " + toBytes(m_profile.write(u"hook"_s, hook)));
        QVERIFY(session.comesToShow(TabColor, accent()));
        QVERIFY(!service.waitForFinished(4500));
        QVERIFY(scenery({"doctor"}).out.contains("One shell has"));
        QVERIFY(session.exit() && eventually([&] { return service.state() == QProcess::NotRunning; }) && service.exitCode() == 0);
    }

    void refusesWhatIsNotTheCallersOwnTerminal()
    {
        ShellSession session(u"bash"_s, {.hooked = false});
        session.run("echo $$ >~/pid");
        const uint shell = readFile(m_profile.path(u"pid"_s), 100).trimmed().toUInt();
        const auto refusal = [](const QVariantList &arguments) {
            QDBusMessage call = QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath, Bus::terminalsInterface, u"Follow"_s);
            call.setArguments(arguments);
            const QDBusReply<void> reply = QDBusConnection::sessionBus().call(call);
            return reply.error().type() == QDBusError::InvalidArgs ? reply.error().message() : QString();
        };
        QVERIFY(refusal({shell, u"konsole"_s, u"dark"_s}).contains("standard input"_L1));
        QVERIFY(refusal({0x7FFFFFFFU, u"konsole"_s, u"dark"_s}).contains("cannot follow"_L1));
        QVERIFY(refusal({shell, u"vt100"_s, u"dark"_s}).contains("terminal must be"_L1));
        QVERIFY(refusal({shell, u"konsole"_s, u"blue"_s}).contains("scheme must be"_L1));
        QVERIFY(session.last(TabColor).isNull());

        QCOMPARE(scenery({"shell", "tcsh"}).status, 2);
        QCOMPARE(scenery({"shell", "bash", "--dark", "--light"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(ShellTest)

#include "shelltest.moc"
