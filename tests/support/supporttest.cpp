// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/error.h"
#include "support/fft.h"
#include "support/filelock.h"
#include "support/files.h"
#include "tests/harness/harness.h"
#include "tests/harness/session.h"
#include "tests/harness/stalledmount.h"

#include <QFileInfo>
#include <QTest>

#include <atomic>
#include <thread>

#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// For each call: the path, and for a file how long it was.
QStringList flushed;
int flushError = 0;

}

/// The linker takes this in place of the C library's, since no test can cut the power.
extern "C" int fsync(int descriptor)
{
    const QFileInfo file(QFile::symLinkTarget("/proc/self/fd/"_L1 + QString::number(descriptor)));
    flushed.append(file.isDir() ? file.filePath() : file.fileName().left(9) + QString::number(file.size()));
    errno = flushError;
    return flushError == 0 ? 0 : -1;
}

class SupportTest : public QObject
{
    Q_OBJECT

    Profile m_profile;

private Q_SLOTS:
    void init()
    {
        flushed.clear();
        flushError = 0;
    }

    void aFileIsOnTheDiskBeforeItGetsItsName()
    {
        writeFile(m_profile.path(u"kept"_s), "whole");
        QCOMPARE(flushed, (QStringList{u".scenery-5"_s, m_profile.path()}));
    }

    void aPictureWaitsForTheDiskOnlyIfItReplacesOne()
    {
        writeFile(m_profile.path(u"picture"_s), "one", Durability::IfReplacing);
        QCOMPARE(flushed, QStringList());
        writeFile(m_profile.path(u"picture"_s), "other", Durability::IfReplacing);
        QCOMPARE(flushed, (QStringList{u".scenery-5"_s, m_profile.path()}));
    }

    void aDiskThatFailsLeavesTheOldFile()
    {
        const QString path = m_profile.write(u"failing/file"_s, "old");
        flushError = EIO;
        QVERIFY_THROWS_EXCEPTION(Error, writeFile(path, "new"));
        QCOMPARE(readFile(path, 100), "old");
        QCOMPARE(listFolder(m_profile.path(u"failing"_s)), QStringList{u"file"_s});
        flushError = EINVAL;
        writeFile(path, "new");
        QCOMPARE(readFile(path, 100), "new");
    }

    void aLockEndsWithItsHolderAndNotBefore()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"lock"_s);
        writeFile(path, ""); // As a process leaves it that is killed at once.
        const FileLock lock(path, 20'000);
        QCOMPARE(lock.state(), FileLock::State::Held);

        QFile file(path);
        QVERIFY(file.open(QIODevice::Append) && file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        FileLock::State other = FileLock::State::Held;
        std::thread([&] { other = FileLock(path, 0).state(); }).join();
        QCOMPARE(other, FileLock::State::Busy);
    }

    void aBenchmarkThatMissesATargetFails()
    {
        const auto statusWith = [](const QString &figure) { return QProcess::execute(buildPath(u"bin/sampletargets"_s), {figure}); };
        QCOMPARE(statusWith(u"1"_s), 0);
        QCOMPARE(statusWith(u"3"_s), 1);
        QCOMPARE(statusWith(u"0.1"_s), 1);
        QCOMPARE(statusWith(u"nan"_s), 1);
    }

    void aSkippedTestFailsUnlessTheMachineLacksACapability()
    {
        const auto statusWith = [this](const QByteArray &log) {
            QProcess check;
            check.start(sourcePath(u"scripts/check-skips"_s), {m_profile.write(u"test.log"_s, log)});
            return check.waitForFinished() ? std::pair(check.exitCode(), check.readAllStandardError().contains("DID NOT RUN"))
                                           : std::pair(-1, false);
        };
        const QByteArray excused = "SKIP   : A::b() "_ba + needsFuse + '\n';
        QVERIFY(statusWith("PASS   : A::a()\n") == std::pair(0, false));
        QVERIFY(statusWith(excused) == std::pair(0, true));
        QVERIFY(statusWith(QByteArray(excused + "SKIP   : A::c() It is flaky.\n")) == std::pair(1, false));
    }

    /// Another plugin in the same process shares FFTW's planner, but none of our locks.
    void planningIsSafeBesideAnotherUserOfFftw()
    {
        const auto plan = [](int size, unsigned flags) {
            std::vector<float> values(2 * size + 2);
            return fftwf_plan_dft_r2c_1d(size, values.data(), reinterpret_cast<fftwf_complex *>(values.data()), flags);
        };
        const auto ours = [&](int size) { return makeFftPlan([&](unsigned flags) { return plan(size, flags); }); };
        QVERIFY(ours(8));
        std::atomic<int> made = 0;
        std::jthread other([&] {
            for (int round = 0; round < 4000; ++round) {
                made += FftPlan(plan(10 + round % 700, FFTW_ESTIMATE)) ? 1 : 0;
            }
        });
        for (int round = 0; round < 4000; ++round) {
            made += ours(10 + round % 900) ? 1 : 0;
        }
        other.join();
        QCOMPARE(made.load(), 8000);
    }
};

QTEST_GUILESS_MAIN(SupportTest)

#include "supporttest.moc"
