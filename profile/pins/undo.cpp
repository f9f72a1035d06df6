// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/undo.h"

#include "profile/folders/pinlocations.h"
#include "profile/pins/changes.h"
#include "profile/settings/settingsfile.h"
#include "support/bytes.h"
#include "support/files.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

using EarlierValues = QList<std::pair<QVariant, QVariant>>;

Change checkedLastChange(const Database &store, qint64 id)
{
    const std::optional<Change> last = lastChange(store);
    if (!last) {
        throw Error(i18n("there is nothing to undo"));
    }
    if (id != 0 && last->id != id) {
        throw Error(i18n("that change is no longer the last, so it was not undone"));
    }
    return *last;
}

void setExcluded(SettingsFile &file, const QString &path, bool exclude)
{
    QStringList folders = file.config().excluded();
    folders.removeAll(path);
    if (file.config().excluded().contains(path) != exclude) {
        file.setValue(u"excluded"_s, exclude ? folders << path : folders);
    }
}

void restoreSettings(const EarlierValues &texts, const EarlierValues &exclusions)
{
    SettingsFile::change([&](SettingsFile &file) {
        for (const auto &[key, text] : texts) {
            if (file.keys().contains(key.toString()) && !file.isLocked(key.toString()) && file.text(key.toString()) != text) {
                file.setText(key.toString(), text.toString());
            }
        }
        for (const auto &[path, wasExcluded] : exclusions) {
            setExcluded(file, fromBytes(path.toByteArray()), wasExcluded.isValid());
        }
    });
}

}

Change undoLastChange(qint64 id)
{
    Change change;
    EarlierValues texts;
    EarlierValues exclusions;
    writeStoreAndHistory([&](const Database &store) {
        change = checkedLastChange(store, id);
        texts = earlierValues(store, change.id, EarlierKind::setting);
        exclusions = earlierValues(store, change.id, EarlierKind::excluded);
    });
    // First, so that an undo that is cut short can be repeated.
    if (!texts.isEmpty() || !exclusions.isEmpty()) {
        restoreSettings(texts, exclusions);
    }
    Survey survey;
    FolderMemory::use(survey, writeStoreAndHistory, [&](FolderMemory &memory) {
        checkedLastChange(memory.store(), change.id);
        Moves moves;
        for (const auto &[place, seed] : earlierValues(memory.store(), change.id, EarlierKind::move)) {
            moves.insert(static_cast<Seed>(place.toLongLong()), static_cast<Seed>(seed.toLongLong()));
        }
        revertChange(memory.store(), change.id);
        adoptMoves(memory, moves);
        markPinsChanged(memory.store());
    });
    return change;
}

void excludeFolders(const QStringList &paths, bool exclude)
{
    const QString name = nameInTitle(lastName(paths.value(0)));
    const QString title = paths.size() == 1
        ? (exclude ? i18nc("@info a change", "“%1” is left alone", name) : i18nc("@info a change", "“%1” is no longer left alone", name))
        : exclude ? i18ncp("@info a change", "%1 folder is left alone", "%1 folders are left alone", paths.size())
                  : i18ncp("@info a change", "%1 folder is no longer left alone", "%1 folders are no longer left alone", paths.size());
    QStringList changed;
    SettingsFile::change([&](SettingsFile &file) {
        for (const QString &path : paths) {
            if (file.config().excluded().contains(path) != exclude) {
                changed.append(path);
                setExcluded(file, path, exclude);
            }
        }
    });
    Survey survey;
    const auto note = [&](FolderMemory &memory, qint64 id) {
        for (const QString &path : std::as_const(changed)) {
            recordEarlierValue(memory.store(), id, EarlierKind::excluded, toBytes(path), exclude ? QVariant() : 1);
        }
    };
    try {
        changePins(survey, {.title = title, .make = note});
    } catch (const Error &) {
        SettingsFile::change(
            [&](SettingsFile &file) { std::ranges::for_each(changed, [&](const QString &path) { setExcluded(file, path, !exclude); }); });
        throw;
    }
}

}
