// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/pinlocations.h"

#include "support/bytes.h"
#include "support/guard.h"

namespace Scenery
{
namespace
{

constexpr auto safeMounts = Survey::Mounts::SafeOnly;

struct PinCensus {
    QList<Location> withNews;
    QMap<Seed, QString> lost;
};

PinCensus takeCensus(Survey &survey)
{
    PinCensus census;
    survey.run(readStore, [&](const Database &store) {
        census = {};
        checkRows(store);
        FolderResolver resolver(survey, store);
        for (const auto &[place, path] : pinPaths(store)) {
            const Location location = fromPortableText(path, survey.home());
            const Lineage *lineage = location.isLocal() ? survey.lineageOf(location, safeMounts) : nullptr;
            if (!lineage || !lineage->wasLookedAt) {
                continue;
            }
            const QList<FolderStep> steps = resolver.stepsTo(location);
            if (std::ranges::any_of(steps, &FolderStep::hasNews)) {
                census.withNews.append(location);
            }
            if (steps.last().seed != place || !lineage->exists) {
                census.lost.insert(place, path);
                if (const QString found = resolver.findAny(recordsOf(place, store), steps.last()); !found.isEmpty()) {
                    census.withNews.append({{}, found});
                }
            }
        }
    });
    return census;
}

/// All at once, since one's new place may be another's old one.
void changePlaces(const QHash<Seed, Seed> &newPlaces, const Database &store)
{
    store.run("CREATE TEMP TABLE new_places (old INTEGER PRIMARY KEY, new INTEGER)");
    for (const auto &[before, after] : newPlaces.asKeyValueRange()) {
        store.run("INSERT INTO new_places VALUES (?, ?)", {static_cast<qint64>(before), static_cast<qint64>(after)});
    }
    for (const char *statement : {
             "CREATE TEMP TABLE moved_pins AS SELECT new, folder, choice FROM backdrop_pins JOIN new_places ON old = place",
             "DELETE FROM backdrop_pins WHERE place IN (SELECT old FROM new_places)",
             "REPLACE INTO backdrop_pins SELECT * FROM moved_pins",
             "REPLACE INTO state SELECT 'exact ' || new, 1 FROM new_places JOIN state ON key = 'exact ' || old",
             "CREATE TEMP TABLE moved_rows AS SELECT change, kind, new, a, b, c FROM earlier JOIN new_places ON old = item",
             "DELETE FROM moved_rows WHERE kind != 'backdrop_pins'",
             "DELETE FROM earlier WHERE kind = 'backdrop_pins' AND item IN (SELECT old FROM new_places)",
             "REPLACE INTO earlier SELECT * FROM moved_rows",
             "DROP TABLE moved_rows",
             "DROP TABLE moved_pins",
             "DROP TABLE new_places",
         }) {
        store.run(statement);
    }
}

}

QMap<Seed, QString> locatePins()
{
    Survey survey;
    const PinCensus census = takeCensus(survey);
    if (census.withNews.isEmpty()) {
        return census.lost;
    }
    logFailure([&] {
        FolderMemory::use(survey, writeStore, [&](FolderMemory &memory) {
            std::ranges::for_each(census.withNews, [&](const Location &location) { memory.remember(location); });
        });
    });
    return census.lost.isEmpty() ? census.lost : takeCensus(survey).lost;
}

void keepPinsAtTheirPaths(FolderMemory &memory, const std::function<void(const QList<Seed> &)> &change)
{
    QList<std::pair<Seed, QString>> paths = pinPaths(memory.store());
    for (const QVariantList &row :
         memory.store().run("SELECT DISTINCT item, a FROM earlier WHERE kind = 'backdrop_pins' AND a IS NOT NULL")) {
        paths.append({static_cast<Seed>(row[0].toLongLong()), fromBytes(row[1].toByteArray())});
    }
    QHash<Seed, Location> anchors;
    for (const auto &[place, path] : std::as_const(paths)) {
        const Location location = fromPortableText(path, memory.survey().home());
        if (const QList<FolderStep> steps = memory.resolver().stepsTo(location, safeMounts);
            !steps.isEmpty() && steps.last().seed == place) {
            anchors.insert(place, location);
        }
    }

    change(anchors.keys());
    memory.resolver().startAfresh();

    QHash<Seed, Seed> newPlaces;
    QList<FolderStep> pinned;
    for (const auto &[place, location] : anchors.asKeyValueRange()) {
        const FolderStep step = memory.resolver().stepsTo(location).last();
        if (step.seed != place) {
            newPlaces.insert(place, step.seed);
        }
        if (step.exists && hasPinRow(place, memory.store())) {
            pinned.append(step);
        }
    }
    changePlaces(newPlaces, memory.store());
    std::ranges::for_each(pinned, [&](const FolderStep &step) { memory.note(step); });
    markPinsChanged(memory.store());
}

Moves adoptMoves(FolderMemory &memory, const Moves &moves)
{
    const Database &store = memory.store();
    Moves earlier;
    for (const auto &[place, seed] : moves.asKeyValueRange()) {
        if (const Seed present = seedMovedTo(place, store).value_or(place); present != seed) {
            earlier.insert(place, present);
            if (const std::optional<Seed> claimed = seed == place ? std::nullopt : placeOfMoved(seed, store)) {
                earlier.insert(*claimed, seed);
            }
        }
    }
    if (earlier.isEmpty()) {
        return {};
    }
    keepPinsAtTheirPaths(memory, [&](const QList<Seed> &places) {
        // A record would keep its folder's present seed, and does not tell whether that lies below one of the places.
        for (const Seed place : places) {
            store.run("DELETE FROM folders WHERE seed = ?", {static_cast<qint64>(place)});
        }
        eraseRecords("seed NOT IN (SELECT place FROM backdrop_pins)", {}, store);
        for (const auto &[place, seed] : moves.asKeyValueRange()) {
            seed == place ? eraseMove(place, store) : putMove(place, seed, store);
        }
    });
    return earlier;
}

}
