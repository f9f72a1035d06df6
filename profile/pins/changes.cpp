// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/changes.h"

#include "profile/pins/iconrows.h"
#include "profile/pins/pictures.h"
#include "profile/store/history.h"
#include "profile/store/repair.h"
#include "support/bytes.h"
#include "support/guard.h"

#include <QJsonDocument>

using namespace Qt::StringLiterals;

namespace Scenery
{

qint64 changePins(Survey &survey, const PinChange &change)
{
    std::optional<Change> made;
    FolderMemory::use(survey, writeStoreAndHistory, [&](FolderMemory &memory) {
        if (change.prepare) {
            change.prepare(memory);
            memory.updatePinPaths();
        }
        made = recordChange(memory.store(), change.title, [&](qint64 id) { change.make(memory, id); });
        markPinsChanged(memory.store());
    });
    logFailure([] { removeUnusedPictures(); });
    return made ? made->id : 0;
}

qint64 changePins(const QString &title, const StoreWork &make)
{
    Survey survey;
    return changePins(survey, {.title = title, .make = [&](FolderMemory &memory, qint64) { make(memory.store()); }});
}

void removeUnusedPictures(bool evenNew)
{
    lockStoreFiles([&] {
        QStringList unused = storedPictures(evenNew);
        // A store that was set aside may yet be mended by hand, and would want its pictures.
        if (unused.isEmpty() || isBackupStale() || (!evenNew && !setAsideStores().isEmpty())) {
            return;
        }
        QSet<QString> needed;
        writeStoreAndHistory([&](const Database &store) {
            for (const QVariantList &row :
                 store.run("SELECT DISTINCT choice FROM (SELECT choice FROM backdrop_pins UNION ALL SELECT extras FROM icon_pins"
                           " UNION ALL SELECT choice FROM icon_rules UNION ALL SELECT ifnull(c, b) FROM earlier)"
                           " WHERE choice LIKE '%picture%'")) {
                needed.insert(QJsonDocument::fromJson(row[0].toByteArray())["picture"_L1].toString());
            }
        });
        unused.removeIf([&](const QString &name) { return needed.contains(name); });
        std::ranges::for_each(unused, removePicture);
    });
}

qsizetype skippedPins(const Database &store)
{
    const QVariant rows =
        store.value("SELECT (SELECT count(*) FROM icon_pins) + (SELECT count(*) FROM icon_rules) + (SELECT count(*) FROM backdrop_pins)");
    return rows.toLongLong() - namePins(store).size() - iconRules(store).size() - pinnedFolders(store).size();
}

QString nameInTitle(const QString &name)
{
    constexpr qsizetype longest = 48;
    const QString text = printable(name);
    return text.size() <= longest ? text : printable(text.left(longest / 2)) + u'…' + printable(text.right(longest / 2));
}

}
