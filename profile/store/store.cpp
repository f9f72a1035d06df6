// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/store.h"

#include "profile/store/history.h"
#include "profile/store/repair.h"
#include "profile/store/schema.h"
#include "support/filelock.h"
#include "support/files.h"
#include "support/logging.h"

#include <KLocalizedString>
#include <QDeadlineTimer>
#include <QDir>
#include <QRandomGenerator>
#include <QStandardPaths>

#include <atomic>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// How long to wait for another process's transaction, in ms. A picture must come soon; a pin must not be lost.
constexpr int readTimeoutMs = 2000;
constexpr int writeTimeoutMs = 20'000;
constexpr int lockMemoryMs = 3000;

/// Once a wait for the lock has been in vain, those that follow are skipped. A hundred folders then cost one wait, not a hundred.
class LockMemory
{
public:
    void attempt(const std::function<void(int timeoutMs)> &work)
    {
        try {
            work(QDeadlineTimer::current().deadline() < m_lockedUntil ? 0 : readTimeoutMs);
            m_lockedUntil = 0;
        } catch (const StoreBusy &) {
            m_lockedUntil = QDeadlineTimer(lockMemoryMs).deadline();
            throw;
        }
    }

private:
    std::atomic<qint64> m_lockedUntil = 0;
};

/// Where no lock can be made, the work will fail with a better message.
void withFilesLocked(int timeoutMs, const std::function<void()> &work)
{
    const FileLock lock(dataFolder() + "/lock"_L1, timeoutMs);
    if (lock.state() == FileLock::State::Busy) {
        throw StoreBusy(i18n("cannot use the store “%1”: another process has locked it", storePath()));
    }
    work();
}

/// With SQLite's usual 2 MB of cache, a command on very many pins would read each page again and again. It only takes what it uses.
void useMemory(const Database &store)
{
    store.run("PRAGMA temp_store = MEMORY");
    store.run("PRAGMA cache_size = -65536");
}

int checkedVersion(const Database &store, bool hasBackup)
{
    const int version = versionOfStore(store, storePath());
    if (version == 0 && hasBackup) {
        throw DamagedStore(storePath(), i18n("it is empty"));
    }
    return version;
}

void readOnce(int timeoutMs, const StoreWork &work)
{
    const bool hasBackup = QFileInfo::exists(backupPath());
    if (!QFileInfo::exists(storePath())) {
        hasBackup ? throw DamagedStore(storePath(), i18n("it is missing")) : work(Database());
        return;
    }
    const Database store(storePath(), timeoutMs);
    useMemory(store);
    store.run("BEGIN");
    if (const int version = checkedVersion(store, hasBackup); version > 0) {
        disguiseStore(store, version);
        work(store);
    } else {
        work(Database());
    }
}

void checkWholeStore(int timeoutMs)
{
    readOnce(timeoutMs, [](const Database &store) {
        if (const QVariant verdict = store.value("PRAGMA main.quick_check(1)"); verdict.isValid() && verdict != "ok"_L1) {
            throw DamagedStore(storePath(), verdict.toString().simplified());
        }
        checkRows(store);
    });
}

/// Of several processes that find the same damage, only the first repairs it.
void repairIfDamaged(int timeoutMs, bool mayBeTheHistory)
{
    withFilesLocked(timeoutMs, [&] {
        try {
            checkWholeStore(timeoutMs);
            if (mayBeTheHistory) {
                discardHistoryIfDamaged();
            }
        } catch (const DamagedStore &damage) {
            repairStore(damage.message());
        }
    });
}

void withRepair(int timeoutMs, bool usesHistory, const std::function<void()> &transaction)
{
    // Twice, since both the store and the history may be damaged.
    for (int repairs = 0; repairs < 2; ++repairs) {
        try {
            transaction();
            return;
        } catch (const DamagedStore &) {
            repairIfDamaged(timeoutMs, usesHistory);
        }
    }
    transaction();
}

/// The change has been made, so a failure here is only logged. The next write tries again.
void keepBackupFresh(int timeoutMs)
{
    try {
        withRepair(timeoutMs, false, [&] {
            if (isBackupStale()) {
                withFilesLocked(timeoutMs, [&] {
                    readOnce(timeoutMs, checkRows);
                    backUpStore();
                });
            }
        });
    } catch (const Error &error) {
        qCWarning(SCENERY_LOG, "%s", qUtf8Printable(i18n("the backup of the store is not up to date: %1", error.message())));
    }
}

void writeWithin(int timeoutMs, bool usesHistory, const StoreWork &work)
{
    withRepair(timeoutMs, usesHistory, [&] {
        const bool hasBackup = QFileInfo::exists(backupPath());
        createPrivateFile(storePath());
        const Database store(storePath(), timeoutMs);
        useMemory(store);
        if (usesHistory) {
            attachHistory(store);
        }
        store.run("PRAGMA secure_delete = ON"); // A pin that is removed leaves no path behind.
        store.run("PRAGMA cache_spill = OFF"); // Readers are then kept out only during the commit.
        store.run("BEGIN IMMEDIATE");
        migrateStore(store, checkedVersion(store, hasBackup));
        work(store);
        store.run("COMMIT");
    });
    keepBackupFresh(timeoutMs);
}

void markChanged(const Database &store, const QString &key)
{
    // Random rather than counted, so that a store that replaces this one does not repeat it.
    store.run("REPLACE INTO state VALUES (?, ?)", {key, static_cast<qint64>(QRandomGenerator::system()->generate64())});
}

}

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/scenery"_L1;
}

QString storePath()
{
    return dataFolder() + "/store.sqlite"_L1;
}

void readStore(const StoreWork &work)
{
    static LockMemory lock;
    lock.attempt([&](int timeoutMs) { withRepair(timeoutMs, false, [&] { readOnce(timeoutMs, work); }); });
}

bool readStoreOrEmpty(const StoreWork &work)
{
    try {
        readStore(work);
        return true;
    } catch (const StoreBusy &) {
        throw;
    } catch (const Error &) {
        work(Database());
        return false;
    }
}

void writeStore(const StoreWork &work)
{
    lockStoreFiles([&] { writeWithin(writeTimeoutMs, false, work); });
}

void writeStoreUnlessBusy(const StoreWork &work)
{
    static LockMemory lock;
    lock.attempt([&](int timeoutMs) { writeWithin(timeoutMs, false, work); });
}

void writeStoreAndHistory(const StoreWork &work)
{
    lockStoreFiles([&] { writeWithin(writeTimeoutMs, true, work); });
}

void lockStoreFiles(const std::function<void()> &work)
{
    createPrivateFile(storePath()); // For its folder.
    withFilesLocked(writeTimeoutMs, work);
}

qint64 pinsRevision(const Database &store)
{
    return store.value("SELECT value FROM state WHERE key = 'revision'").toLongLong();
}

void markPinsChanged(const Database &store)
{
    markChanged(store, u"revision"_s);
}

void markBackupDue(const Database &store)
{
    markChanged(store, u"edition"_s);
}

void checkRows(const Database &store)
{
    // A zeroed page takes the end of a row. The index of paths has long rows of its own.
    for (const char *rows :
         {"icon_pins WHERE instr(name, x'00') OR instr(CAST(extras AS BLOB), x'00')", "icon_rules WHERE instr(CAST(choice AS BLOB), x'00')",
          "backdrop_pins NOT INDEXED WHERE instr(CAST(choice AS BLOB), x'00')",
          "backdrop_pins WHERE folder > x'' AND instr(folder, x'00')"}) {
        if (store.value(QByteArray(rows).prepend("SELECT 1 FROM ")).isValid()) {
            throw DamagedStore(storePath(), i18n("a part of a row is zeroed"));
        }
    }
}

void repairStoreIfDamaged()
{
    repairIfDamaged(writeTimeoutMs, QFileInfo::exists(historyPath()));
}

QString storeProblem()
{
    try {
        checkWholeStore(readTimeoutMs);
    } catch (const Error &error) {
        return error.message();
    }
    return {};
}

}
