// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/executor.h"

#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/store/store.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"
#include "tests/harness/stalledmount.h"
#include "tests/harness/storelock.h"

#include <QFileInfo>
#include <QTest>

#include <future>
#include <latch>
#include <semaphore>

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class ExecutorTest : public QObject
{
    Q_OBJECT

    /// Counts the tasks that have run. It is shared, since a thread may outlive the test.
    struct Counter {
        std::shared_ptr<std::atomic<int>> count = std::make_shared<std::atomic<int>>(0);

        Executor::Task task(const QString &path) const
        {
            return {path, [path, count = count] {
                        QFileInfo::exists(path);
                        ++*count;
                    }};
        }

        bool reaches(int wanted) const
        {
            return eventually([&] { return *count == wanted; });
        }
    };

    Profile m_profile;

private Q_SLOTS:
    void anyNumberOfTasksTakesAFewThreads()
    {
        Executor executor;
        const Counter done;
        for (int number = 0; number < 2000; ++number) {
            executor.start(done.task(number % 2 == 0 ? QString() : m_profile.path()));
            executor.start({{}, [] { throw Error(u"as planned"_s); }});
        }
        QVERIFY(done.reaches(2000));
        QCOMPARE_LE(executor.threadCount(), Executor::mostThreads);
    }

    void theNewestTaskRunsFirstAndAnUnwantedOneNever()
    {
        std::latch begun(Executor::usualThreads);
        std::counting_semaphore<> gate(0);
        std::mutex mutex;
        QString order;
        Executor executor;
        for (int thread = 0; thread < Executor::usualThreads; ++thread) {
            executor.start({{}, [&] {
                                begun.count_down();
                                gate.acquire();
                            }});
        }
        begun.wait();
        for (const QChar letter : u"aXbYc-"_s) {
            const auto work = [&, letter] {
                const std::scoped_lock lock(mutex);
                order += letter;
            };
            executor.start({{}, work, [letter] { return letter != u'-'; }, letter.isUpper()});
        }
        gate.release(); // So that one thread runs them all.
        const bool ran = eventually([&] {
            const std::scoped_lock lock(mutex);
            return order.size() >= 5;
        });
        gate.release(Executor::usualThreads);
        executor.stop();
        QVERIFY(ran);
        QCOMPARE(order, u"cbaXY"_s);
    }

    void aDeadMountCostsOneThreadAndHoldsUpNoOther()
    {
        StalledMount dead(m_profile.path(u"server"_s), m_profile.path(u"dead"_s));
        const StalledMount alive(m_profile.path(u"other"_s), m_profile.path(u"alive"_s));
        if (!dead.isMounted()) {
            QSKIP(needsFuse);
        }
        // Links lead there from a local disk, and from another mount.
        QVERIFY(QFile::link(m_profile.path(u"dead/file"_s), m_profile.path(u"link"_s)));
        QVERIFY(QFile::link(m_profile.path(u"dead/file"_s), m_profile.path(u"other/link"_s)));
        dead.stall();

        Executor executor;
        const Counter stuck;
        const Counter done;
        for (int number = 0; number < 500; ++number) {
            executor.start(stuck.task(m_profile.path(std::array{u"dead/file"_s, u"link"_s, u"alive/link"_s}[number % 3])));
        }
        for (const QString &path : {QString(), m_profile.path(u"local"_s), m_profile.path(u"alive/file"_s)}) {
            Executor::Task task = done.task(path);
            task.last = true;
            executor.start(task);
        }
        QVERIFY(done.reaches(3));
        QVERIFY(dead.isStalled());
        QCOMPARE(stuck.count->load(), 0);
        QCOMPARE_LE(executor.threadCount(), Executor::mostThreads);
        QCOMPARE(StalledMount::waitingThreads(), 1);

        dead.wake();
        QVERIFY(stuck.reaches(500));
    }

    void manyDeadMountsLeaveTheLocalDisksTheirThreads()
    {
        std::list<StalledMount> mounts;
        Executor executor;
        const Counter stuck;
        for (int number = 0; number < Executor::mostThreads + 1; ++number) {
            const QString place = m_profile.path(u"many/%1"_s.arg(number));
            if (!mounts.emplace_back(m_profile.path(u"server"_s), place).isMounted()) {
                QSKIP(needsFuse);
            }
            mounts.back().stall();
            executor.start(stuck.task(place));
        }
        QVERIFY(eventually([&] { return StalledMount::waitingThreads() == Executor::mountThreads; }));
        const Counter done;
        executor.start(done.task({}));
        executor.start(done.task(m_profile.path()));
        QVERIFY(done.reaches(2));
        QCOMPARE(StalledMount::waitingThreads(), Executor::mountThreads);
        std::ranges::for_each(mounts, &StalledMount::wake);
        QVERIFY(stuck.reaches(Executor::mostThreads + 1));
    }

    void aThreadThatWakesAfterTheEndRunsNothing()
    {
        StalledMount dead(m_profile.path(u"server"_s), m_profile.path(u"late"_s));
        if (!dead.isMounted()) {
            QSKIP(needsFuse);
        }
        dead.stall();
        const Counter done;
        {
            Executor executor;
            executor.start(done.task(m_profile.path(u"late/file"_s)));
            QVERIFY(eventually([&] { return StalledMount::waitingThreads() == 1; }));
            executor.stop();
            executor.start(done.task({}));
        }
        QVERIFY(dead.isStalled());
        dead.wake();
        QVERIFY(eventually([&] { return StalledMount::waitingThreads() == 0; }));
        QTest::qWait(200);
        QCOMPARE(done.count->load(), 0);
    }

    void theEndCutsAWaitForTheStoreShort()
    {
        pinIcon({u"a.txt"_s}, 1);
        const StoreLock lock;
        const auto begun = std::make_shared<std::latch>(1);
        const auto write = std::make_shared<std::packaged_task<void()>>([begun] {
            begun->count_down();
            pinIcon({u"a.txt"_s}, 2);
        });
        std::future<void> outcome = write->get_future();
        Executor executor;
        executor.start({u"/"_s, [write] { (*write)(); }});
        begun->wait();
        executor.stop();
        // The write would wait for 20 s.
        QCOMPARE(outcome.wait_for(std::chrono::seconds(10)), std::future_status::ready);
        QVERIFY_THROWS_EXCEPTION(StoreBusy, outcome.get());
    }

    void stoppingWaitsForATaskThatIsOnlySlow()
    {
        std::atomic<int> stage = 0;
        Executor executor;
        executor.start({{}, [&] {
                            stage = 1;
                            for (const std::clock_t start = std::clock(); std::clock() - start < CLOCKS_PER_SEC;) { }
                            stage = 2;
                        }});
        QVERIFY(eventually([&] { return stage > 0; }));
        executor.stop();
        QCOMPARE(stage.load(), 2);
    }

    void stoppingWaitsForATaskThatOtherProgramsStarve()
    {
        cpu_set_t core = {};
        CPU_SET(::sched_getcpu(), &core);
        std::array<QProcess, 3> hogs;
        for (QProcess &hog : hogs) {
            hog.setProcessEnvironment({}); // Without the sanitizer.
            startChild(hog, u"sh"_s, {u"-c"_s, u"while :; do :; done"_s});
            QCOMPARE(::sched_setaffinity(static_cast<pid_t>(hog.processId()), sizeof core, &core), 0);
        }
        const Counter stage;
        Executor executor;
        executor.start({{}, [core, count = stage.count] {
                            ++*count;
                            ::sched_setaffinity(0, sizeof core, &core);
                            ::setpriority(PRIO_PROCESS, ::gettid(), 19);
                            // For longer than a thread is waited for that does not run.
                            for (const QDeadlineTimer end(12'000); !end.hasExpired();) { }
                            ++*count;
                        }});
        QVERIFY(eventually([&] { return *stage.count > 0; }));
        executor.stop();
        const int reached = *stage.count;
        std::ranges::for_each(hogs, stopChild);
        QCOMPARE(reached, 2);
    }
};

QTEST_GUILESS_MAIN(ExecutorTest)

#include "executortest.moc"
