// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/history.h"

#include "profile/store/store.h"
#include "support/files.h"
#include "support/logging.h"

#include <KLocalizedString>
#include <QFile>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int historyVersion = 1;
constexpr int historyTimeoutMs = 2000;

/// A row of the table "earlier" holds the key of a row of one of these, and its other values as a, b and c. Without a, there was none.
struct UndoableTable {
    const char *name;
    const char *key;
    const char *values;
    const char *valuesInHistory;
    const char *condition = "1";

    /// The statement with these in place of its words in braces.
    QByteArray fill(QByteArray statement) const
    {
        return statement.replace("{table}", name)
            .replace("{key}", key)
            .replace("{values}", values)
            .replace("{abc}", valuesInHistory)
            .replace("{condition}", condition);
    }
};

constexpr std::array undoableTables = {
    UndoableTable{"icon_pins", "name", "variation, look, extras", "a, b, c"},
    UndoableTable{"icon_rules", "rule", "rank, choice", "a, b"},
    UndoableTable{"backdrop_pins", "place", "folder, choice", "a, b"},
    UndoableTable{"state", "key", "value", "a", "{row}.key LIKE 'exact %'"},
};

constexpr std::array<std::pair<const char *, const char *>, 2> undoableEvents = {{{"INSERT", "NEW"}, {"DELETE", "OLD"}}};

QList<Change> changesIn(const Database &history)
{
    QList<Change> changes;
    for (const QVariantList &row : history.run("SELECT id, title FROM changes ORDER BY id DESC")) {
        changes.append({row[0].toLongLong(), row[1].toString()});
    }
    return changes;
}

}

QString historyPath()
{
    return dataFolder() + "/history.sqlite"_L1;
}

void attachHistory(const Database &store)
{
    createPrivateFile(historyPath());
    store.run("ATTACH ? AS history", {historyPath()});
    const int version = store.value("PRAGMA history.user_version").toInt();
    if (version > historyVersion) {
        throw Error(i18n("the store “%1” is from a newer version of Scenery, and is left as it is", historyPath()));
    }
    if (version == 0) {
        store.run("BEGIN");
        store.run("CREATE TABLE history.changes (id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT NOT NULL)");
        store.run(
            "CREATE TABLE history.earlier (change INTEGER, kind TEXT, item, a, b, c, PRIMARY KEY (change, kind, item)) WITHOUT ROWID");
        store.run("PRAGMA history.user_version = " + QByteArray::number(historyVersion));
        store.run("COMMIT");
    }
}

void discardHistoryIfDamaged()
{
    try {
        if (Database(historyPath(), historyTimeoutMs).value("PRAGMA quick_check(1)") == "ok"_L1) {
            return;
        }
    } catch (const DamagedStore &damage) {
        qCDebug(SCENERY_LOG, "%s", damage.what());
    }
    QFile::remove(historyPath() + "-journal"_L1);
    QFile::remove(historyPath());
    qCWarning(SCENERY_LOG, "%s", qUtf8Printable(i18n("the history of changes was damaged, so earlier changes can no longer be undone")));
}

QList<Change> recordedChanges()
{
    if (stampOf(historyPath())[1] == 0) {
        return {};
    }
    const Database history(historyPath(), historyTimeoutMs);
    return history.value("PRAGMA user_version") == historyVersion ? changesIn(history) : QList<Change>();
}

std::optional<Change> lastChange(const Database &store)
{
    const QList<Change> changes = changesIn(store);
    return changes.isEmpty() ? std::nullopt : std::optional(changes.first());
}

std::optional<Change> recordChange(const Database &store, const QString &title, const std::function<void(qint64)> &work)
{
    store.run("INSERT INTO changes (title) VALUES (?)", {title});
    const qint64 id = store.value("SELECT max(id) FROM changes").toLongLong();
    const auto forEachTrigger = [&](const QByteArray &statement) {
        for (const UndoableTable &table : undoableTables) {
            for (const auto &[event, row] : undoableEvents) {
                store.run(table.fill(statement).replace("{event}", event).replace("{row}", row).replace("{id}", QByteArray::number(id)));
            }
        }
    };
    forEachTrigger("CREATE TEMP TRIGGER {table}_{event} BEFORE {event} ON main.{table} WHEN {condition}"
                   " AND NOT EXISTS (SELECT 1 FROM earlier WHERE change = {id} AND kind = '{table}' AND item = +{row}.{key}) BEGIN"
                   " INSERT INTO earlier (change, kind, item, {abc}) SELECT {id}, '{table}', {row}.{key}, {values}"
                   " FROM (SELECT 1) LEFT JOIN {table} ON {table}.{key} = {row}.{key}; END");
    work(id);
    forEachTrigger("DROP TRIGGER {table}_{event}");

    for (const UndoableTable &table : undoableTables) {
        store.run(table.fill("DELETE FROM earlier WHERE change = ? AND kind = '{table}'"
                             " AND ({abc}) IS (SELECT {values} FROM {table} WHERE {key} = item)"),
                  {id});
    }
    tidyHistory(store);
    const std::optional<Change> last = lastChange(store);
    return last && last->id == id ? last : std::nullopt;
}

void recordEarlierValue(const Database &store, qint64 change, const QString &kind, const QVariant &key, const QVariant &value)
{
    store.run("INSERT OR IGNORE INTO earlier (change, kind, item, a) VALUES (?, ?, ?, ?)", {change, kind, key, value});
}

QList<std::pair<QVariant, QVariant>> earlierValues(const Database &store, qint64 change, const QString &kind)
{
    QList<std::pair<QVariant, QVariant>> values;
    for (const QVariantList &row : store.run("SELECT item, a FROM earlier WHERE change = ? AND kind = ?", {change, kind})) {
        values.append({row[0], row[1].isNull() ? QVariant() : row[1]});
    }
    return values;
}

void revertChange(const Database &store, qint64 change)
{
    // A pinned folder may have moved since.
    store.run("UPDATE earlier SET a = ifnull((SELECT folder FROM backdrop_pins WHERE place = item), a)"
              " WHERE change = ? AND kind = 'backdrop_pins' AND a IS NOT NULL",
              {change});
    for (const UndoableTable &table : undoableTables) {
        store.run(table.fill("DELETE FROM {table} WHERE {key} IN (SELECT item FROM earlier WHERE change = ? AND kind = '{table}')"),
                  {change});
        store.run(table.fill("INSERT INTO {table} SELECT item, {abc} FROM earlier WHERE change = ? AND kind = '{table}' AND a IS NOT NULL"),
                  {change});
    }
    store.run("DELETE FROM earlier WHERE change = ?", {change});
    tidyHistory(store);
}

void tidyHistory(const Database &store)
{
    store.run("DELETE FROM changes WHERE NOT EXISTS (SELECT 1 FROM earlier WHERE change = id)");
    store.run("DELETE FROM changes WHERE id NOT IN (SELECT id FROM changes ORDER BY id DESC LIMIT ?)", {mostUndoSteps});
    store.run("DELETE FROM earlier WHERE change < (SELECT min(id) FROM changes)");
}

}
