// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/pinrows.h"

#include "profile/store/database.h"
#include "support/bytes.h"
#include "support/error.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// From rows of place, folder and choice.
QList<PinnedFolder> readablePins(const QList<QVariantList> &rows)
{
    QList<PinnedFolder> pins;
    for (const QVariantList &row : rows) {
        try {
            const BackdropPin pin = backdropPinFrom(QJsonDocument::fromJson(row[2].toByteArray()).object());
            pins.append({static_cast<Seed>(row[0].toLongLong()), fromBytes(row[1].toByteArray()), pin});
        } catch (const UsageError &) {
            continue;
        }
    }
    return pins;
}

}

QList<PinnedFolder> pinnedFolders(const Database &store)
{
    return readablePins(store.run("SELECT place, folder, choice FROM backdrop_pins ORDER BY folder, place"));
}

QList<PinnedFolder> pinsBelow(const QString &folder, const Database &store)
{
    const QByteArray path = toBytes(folder.endsWith(u'/') ? folder.chopped(1) : folder);
    // "0" follows "/".
    return readablePins(store.run("SELECT place, folder, choice FROM backdrop_pins WHERE folder > ? AND folder < ?",
                                  {QByteArray(path + '/'), QByteArray(path + '0')}));
}

std::optional<PinnedFolder> pinAtPlace(Seed place, const Database &store)
{
    const auto pins =
        readablePins(store.run("SELECT place, folder, choice FROM backdrop_pins WHERE place = ?", {static_cast<qint64>(place)}));
    return pins.isEmpty() ? std::nullopt : std::optional(pins.first());
}

QList<PinnedFolder> urlPinsOfVersion01(const Database &store)
{
    // A URL begins with a letter from a to z.
    return readablePins(store.run("SELECT place, folder, choice FROM backdrop_pins WHERE folder > x'61' AND folder < x'7B'"
                                  " AND NOT EXISTS (SELECT 1 FROM state WHERE key = 'exact ' || place) ORDER BY folder"));
}

bool hasPinRow(Seed place, const Database &store)
{
    return !store.run("SELECT 1 FROM backdrop_pins WHERE place = ?", {static_cast<qint64>(place)}).isEmpty();
}

QString pinPathAt(Seed place, const Database &store)
{
    return fromBytes(store.value("SELECT folder FROM backdrop_pins WHERE place = ?", {static_cast<qint64>(place)}).toByteArray());
}

QList<std::pair<Seed, QString>> pinPaths(const Database &store)
{
    QList<std::pair<Seed, QString>> paths;
    for (const QVariantList &row : store.run("SELECT place, folder FROM backdrop_pins ORDER BY folder")) {
        paths.append({static_cast<Seed>(row[0].toLongLong()), fromBytes(row[1].toByteArray())});
    }
    return paths;
}

QList<Seed> placesPinnedAt(const QString &folder, const Database &store)
{
    QList<Seed> places;
    for (const QVariantList &row : store.run("SELECT place FROM backdrop_pins WHERE folder = ?", {toBytes(folder)})) {
        places.append(static_cast<Seed>(row[0].toLongLong()));
    }
    return places;
}

void putPin(const PinnedFolder &row, const Database &store)
{
    const QJsonObject choice = toJson(row.pin);
    backdropPinFrom(choice); // Nothing is stored that could not be read back.
    const auto place = static_cast<qint64>(row.place);
    store.run("REPLACE INTO backdrop_pins VALUES (?, ?, ?)",
              {place, toBytes(row.folder), QString::fromUtf8(QJsonDocument(choice).toJson(QJsonDocument::Compact))});
    if (!row.folder.startsWith(u'/') && !row.folder.startsWith(u'~')) {
        store.run("REPLACE INTO state VALUES ('exact ' || ?, 1)", {place});
    }
}

void setPinPath(Seed place, const QString &folder, const Database &store)
{
    store.run("UPDATE backdrop_pins SET folder = ? WHERE place = ?", {toBytes(folder), static_cast<qint64>(place)});
}

void removePin(Seed place, const Database &store)
{
    store.run("DELETE FROM backdrop_pins WHERE place = ?", {static_cast<qint64>(place)});
    store.run("DELETE FROM state WHERE key = 'exact ' || ?", {static_cast<qint64>(place)});
}

}
