// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/activation/hosts.h"
#include "service/protocol.h"
#include "support/files.h"
#include "tests/harness/desktoptest.h"
#include "tests/harness/dialogs.h"
#include "tests/harness/programs.h"
#include "tests/harness/stalledmount.h"
#include "tests/torture/actions.h"
#include "thumbnailer/thumbnail/thumbnail.h"

#include <QDBusConnection>
#include <QDBusReply>
#include <QGuiApplication>

#include <csignal>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Usage: torture [FIRST-SEED [LAST-SEED [ACTIONS [SWITCHES]]]]
class Torture : public DesktopTest
{
    Q_OBJECT

public:
    struct Size {
        int firstSeed = 1;
        int lastSeed = 10;
        int actions = 1000;
        int switches = 200;
    };

    Torture(Size size, const SanitizerReports &reports)
        : DesktopTest({2000, 1280})
        , m_size(size)
        , m_reports(reports)
    {
    }

private:
    static constexpr int actionsBetweenChecks = 20;
    /// Qt Test cuts a longer message off.
    static constexpr int longestMessage = 3800;

    Size m_size;
    const SanitizerReports &m_reports;

private Q_SLOTS:
    void init()
    {
        resetDesktop();
    }

    /// The service is killed and started anew, and KIO replaces a worker that dies, so only their reports tell of their faults.
    void cleanup()
    {
        for (const QByteArray &report : m_reports.take()) {
            QTest::qFail(report.left(longestMessage).constData(), __FILE__, __LINE__);
        }
    }

    void onlyACrashThatStockRepeatsIsExcused_data()
    {
        QTest::addColumn<int>("withScenery");
        QTest::addColumn<int>("inStock");
        QTest::addColumn<bool>("excused");
        QTest::newRow("the same crash") << SIGSEGV << SIGSEGV << true;
        QTest::newRow("stock lives") << SIGSEGV << 0 << false;
        QTest::newRow("another crash") << SIGSEGV << SIGFPE << false;
        QTest::newRow("two deaths without a report") << SIGKILL << SIGKILL << false;
    }

    void onlyACrashThatStockRepeatsIsExcused()
    {
        QFETCH(int, withScenery);
        QFETCH(int, inStock);
        QFETCH(bool, excused);
        const QString folder = makeFolder(u"crashing"_s);
        Dolphin dolphin(m_screen, folder);
        Recording recording;
        int signal = withScenery;
        QVERIFY_THROWS_EXCEPTION(Error, recording.tell(dolphin, [&](const Dolphin &told) { told.probe(u"Raise"_s, {signal}); }));
        QVERIFY(!dolphin.isAlive());
        const QByteArrayList reports = m_reports.take();
        QVERIFY(!isKnownStockCrash(reports));

        signal = inStock;
        const auto startStock = [&] { return Dolphin(m_screen, folder, {.stock = true}); };
        QCOMPARE(stockRepeatsCrash(reports, recording, startStock, m_reports), excused);
    }

    void hostsOutliveChangesOfSchemeAndIconTheme()
    {
        QStringList files;
        for (const QString &ending : u"txt cpp py json csv html docx zip mp3 deb iso sh"_s.split(u' ')) {
            files.append(m_profile.write("mixed/notes."_L1 + ending, "text"));
        }
        kateSwitches().value(0).write(u"true"_s);
        Dolphin dolphin(m_screen, m_profile.path(u"mixed"_s), {.geometry = {0, 0, 800, 640}});
        Program kate(u"kate"_s, kateArguments(files.first(4)));
        kate.place(u"notes"_s, {800, 0, 800, 640});
        const qint64 service = PrivateBus::startService();

        for (int round = 0; round < m_size.switches; ++round) {
            const bool dark = round % 2 == 0;
            applyColorScheme(dark, std::array{u"breeze-dark"_s, u"breeze"_s, u"hicolor"_s}[round % 3]);
            // One light and one dark client, at sizes whose marks are in no cache.
            for (const bool forDark : {false, true}) {
                QDBusMessage call = QDBusMessage::createMethodCall(Bus::serviceName, Bus::servicePath, Bus::iconsInterface, u"FileIcon"_s);
                call << QUrl::fromLocalFile(files[round % files.size()]).toString()
                     << QVariantMap{{u"dark"_s, forDark}, {u"size"_s, 32 + round}};
                QVERIFY(!QDBusReply<QByteArray>(QDBusConnection::sessionBus().call(call)).value().isEmpty());
            }
            // Every fourth change overtakes the one before it.
            if (round % 4 != 0) {
                const auto iconOf = [&](int size) { return thumbnailOf({Location::fromText(files[3])}, size, currentChoices(dark)); };
                QVERIFY2(appears(dolphin, iconOf(64)), qPrintable(u"in round %1"_s.arg(round)));
                QVERIFY2(eventually([&] { return countIcon(m_screen.grab().copy(800, 0, 800, 200), iconOf(16)) > 0; }),
                         qPrintable(u"in round %1"_s.arg(round)));
            }
        }
        QCOMPARE(PrivateBus::servicePid(), service);
        QVERIFY(dolphin.quit());
        QVERIFY(kate.trigger(u"file_quit"_s) && kate.endsWell());
    }

    /// Five dialogs for every two switches. Some close before their pictures have come.
    void dialogsOutliveChangesOfSchemeAndADeadMount()
    {
        QStringList names;
        for (const QString &ending : u"txt cpp docx zip mp3"_s.split(u' ')) {
            names.append(lastName(m_profile.write("chosen/notes."_L1 + ending, "text")));
        }
        names.append(lastName(copySample(u"document.pdf"_s, u"chosen/lease.pdf"_s)));
        copySample(u"photo-lake.jpg"_s, u"chosen/Album/lake.jpg"_s);
        // KIO itself hangs while it watches a folder of a dead mount, and when it lists or leaves a link into one. KIO 6.30 also
        // hangs when it paints such a link that has no picture. So the mount dies with the link in sight and pictured, and the program
        // keeps that dialog until the mount is back.
        StalledMount mount(parentPath(makeFolder(u"server/Letters"_s)), m_profile.path(u"dead"_s));
        QVERIFY(QFile::link(m_profile.path(u"dead/Letters"_s), makeFolder(u"links"_s) + "/Letters"_L1));
        QVERIFY(succeeds({"config", "set", "dialogs", "true"}));
        DialogProgram program;
        Random random(1);
        for (int round = 0; round < m_size.switches * 5 / 2; ++round) {
            program.show("open", m_profile.path(u"chosen"_s), {0, 0, 900, 700});
            const int mode = std::array{DialogProgram::Icons, DialogProgram::Details, DialogProgram::DetailTree}[random.integer(0, 2)];
            program.tell("SetView", {mode, 16 * random.integer(1, 6), random.uniform() < 0.7});
            if (round % 5 == 0) {
                applyColorScheme(round % 2 == 0, round % 2 == 0 ? u"breeze-dark"_s : u"breeze"_s);
            }
            if (round % 25 == 3 && mount.isMounted()) {
                mount.wake();
                program.tell("DeleteKept");
                program.tell("Go", {m_profile.path(u"links"_s)});
                QTest::qWait(1000);
                QVERIFY(eventually([&] { return program.tell("HasPicture").toBool(); }));
                mount.stall();
                QVERIFY(succeeds({"reroll", "icon", "Letters"})); // Its icon is now asked for again.
                QVERIFY(eventually([&] { return StalledMount::waitingThreads(program.pid()) > 0; }));
                program.tell("CancelAndKeep");
                program.show("open", m_profile.path(u"chosen"_s), {0, 0, 900, 700});
                QVERIFY(mount.isStalled());
            }
            QTest::qWait(std::array{0, 0, 20, 150}[random.integer(0, 3)]);
            const QString &name = names[random.integer(0, static_cast<int>(names.size()) - 1)];
            if (const QString chosen = program.choose(name); chosen != m_profile.path("chosen/"_L1 + name)) {
                m_screen.grab().save(buildPath(u"torture-failure.png"_s));
                QFAIL(qUtf8Printable(u"Dialog %1 gave '%2' for %3"_s.arg(round).arg(chosen, name)));
            }
        }
        mount.wake();
        program.tell("DeleteKept");
        program.tell("Quit");
        QVERIFY(program.endsWell());
    }

    void dolphinOutlivesARandomUser_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = m_size.firstSeed; seed <= m_size.lastSeed; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void dolphinOutlivesARandomUser()
    {
        QFETCH(int, seed);
        RandomUser user(m_profile, m_screen, seed);
        QStringList done;
        int compared = 0;
        for (int action = 1; action <= m_size.actions; ++action) {
            try {
                done.append(user.act());
                compared += action % actionsBetweenChecks == 0 ? user.check() : 0;
                if (action == m_size.actions) {
                    user.quit();
                }
            } catch (const Error &error) {
                const QString story = u"Action %1, after:\n  %2\n%3"_s.arg(action).arg(
                    done.last(std::min<qsizetype>(done.size(), 20)).join("\n  "_L1), error.message().left(1500));
                m_screen.grab().save(buildPath(u"torture-failure.png"_s));
                const QByteArrayList reports = m_reports.take();
                for (const QByteArray &report : reports) {
                    qWarning("%s", report.left(longestMessage).constData());
                }
                if (!user.recoverFromStockCrash(reports, m_reports)) {
                    QFAIL(qUtf8Printable(story));
                }
                qWarning("EXCUSED, since a stock Dolphin crashes too. %s", qUtf8Printable(story));
            }
        }
        qInfo("%d icons were compared", compared);
        QCOMPARE_GE(compared, m_size.actions / actionsBetweenChecks);
    }
};

int main(int argc, char **argv)
{
    qputenv("QTEST_FUNCTION_TIMEOUT", "86400000");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    Torture::Size size;
    for (int *number : {&size.firstSeed, &size.lastSeed, &size.actions, &size.switches}) {
        bool isNumber = false;
        if (const int given = arguments.value(1).toInt(&isNumber); isNumber) {
            *number = given;
            arguments.removeAt(1);
        }
    }
    size.lastSeed = std::max(size.lastSeed, size.firstSeed);
    const SanitizerReports reports; // Before the bus starts, since the service gets its environment.
    Torture torture(size, reports);
    return QTest::qExec(&torture, arguments);
}

#include "torture.moc"
