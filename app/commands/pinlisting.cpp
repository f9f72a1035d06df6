// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/pinlisting.h"

#include "app/commands/commands.h"
#include "commandline/console.h"
#include "profile/folders/pinlocations.h"
#include "profile/pins/changes.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/summary.h"
#include "profile/pins/transfer.h"
#include "profile/store/repair.h"
#include "support/bytes.h"
#include "support/files.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

void mentionWhatIsLeftOut()
{
    qsizetype count = 0;
    readStore([&](const Database &store) { count = skippedPins(store); });
    if (count > 0) {
        warn(i18np("1 pin needs a newer version of Scenery; it is kept, and left out here",
                   "%1 pins need a newer version of Scenery; they are kept, and left out here", count));
    }
    for (const QString &path : setAsideStores()) {
        warn(i18n("the store was damaged, and is kept as “%1”; check that no choice is missing, and then delete that file", path));
    }
}

void runExport(const Arguments &arguments)
{
    const QString file = arguments.positional(1, 1).first();
    exportTo(file, exportChoices());
}

void runImport(const Arguments &arguments)
{
    importFrom(arguments.positional(1, 1).first());
}

}

void listPins()
{
    locatePins();
    QStringList lines;
    readStore([&](const Database &store) {
        lines.clear();
        const auto add = [&](const IconChoice &choice) {
            const QString kind = choice.scope == IconScope::Name ? u"icon"_s : iconScopeNames().at(static_cast<int>(choice.scope));
            lines.append(kind + u'\t' + printable(choice.text) + u'\t' + optionsOf(choice.pin));
        };
        std::ranges::for_each(namePins(store), add);
        lines.sort();
        std::ranges::for_each(iconRules(store), add);
        for (const PinnedFolder &row : pinnedFolders(store)) {
            lines.append("backdrop\t"_L1 + printable(row.folder) + u'\t' + optionsOf(row.pin));
        }
    });
    if (!lines.isEmpty()) {
        print(lines.join(u'\n')); // Not while the store is locked: the reader of a pipe may take its time.
    }
    mentionWhatIsLeftOut();
}

void exportTo(const QString &file, const QByteArray &content)
{
    file == u'-' ? print(QString::fromUtf8(content).trimmed()) : writeFile(file, content);
    mentionWhatIsLeftOut();
}

void importFrom(const QString &file)
{
    try {
        const Imported imported = importChoices(readFile(file, maxPinFileBytes));
        std::ranges::for_each(imported.warnings, warn);
        print(i18np("1 pin was imported.", "%1 pins were imported.", imported.pins));
    } catch (const UsageError &error) {
        throw Error(i18n("nothing was imported from “%1”: %2", printable(file), error.message()));
    }
}

Command exportCommand()
{
    return {i18n("Write all choices and settings into one file, for another machine."), u"FILE"_s, {}, Command::Needs::Nothing, runExport};
}

Command importCommand()
{
    return {i18n("Take over the choices and settings of an exported file."), u"FILE"_s, {}, Command::Needs::Painting, runImport};
}

}
