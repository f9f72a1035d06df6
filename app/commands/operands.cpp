// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/operands.h"

#include "commandline/namelist.h"
#include "profile/folders/folderidentity.h"
#include "support/files.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{

QString actionOf(const Arguments &arguments, const QStringList &actions)
{
    QString action = arguments.positional().value(0);
    if (!actions.contains(action)) {
        throw UsageError(i18n("the first argument must be one of %1", actions.join(", "_L1)));
    }
    return action;
}

void refuseOptions(const Arguments &arguments, const QStringList &options, const QString &context)
{
    for (const QString &option : options) {
        if (arguments.has(qPrintable(option))) {
            throw UsageError(i18n("--%1 does not go with %2", option, context));
        }
    }
}

QList<QCommandLineOption> operandOptions()
{
    return QList<QCommandLineOption>{
               {u"pattern"_s, i18n("Take each name as a pattern, such as 'ACME*'.")},
               {u"versions"_s, i18n("For each name and its versions, such as “Budget 2026 v2.xlsx”.")},
           }
    + nameListOptions();
}

IconScope scopeOf(const Arguments &arguments)
{
    if (const QString action = arguments.positional().value(0); action != "icon"_L1) {
        refuseOptions(arguments, iconScopeNames().sliced(1), action);
    }
    if (arguments.has("pattern")) {
        refuseOptions(arguments, {u"versions"_s}, u"--pattern"_s);
        return IconScope::Pattern;
    }
    return arguments.has("versions") ? IconScope::Versions : IconScope::Name;
}

QStringList operandsOf(const Arguments &arguments, int skipped)
{
    QStringList words = arguments.positional().mid(skipped);
    if (arguments.has("names-from")) {
        if (!words.isEmpty()) {
            throw UsageError(i18n("give names as arguments or with --names-from, not both"));
        }
        words = readNameList(arguments);
    }
    if (words.isEmpty() || words.contains(QString())) {
        throw UsageError(i18n("give one or more names or paths, none of them empty"));
    }
    return words;
}

QStringList namesOf(const Arguments &arguments, IconScope scope)
{
    QStringList names = operandsOf(arguments);
    for (QString &name : names) {
        name = scope == IconScope::Pattern ? name : lastName(name);
        checkIconChoice({scope, name});
    }
    names.removeDuplicates();
    return names;
}

QList<Location> foldersOf(const Arguments &arguments, int skipped)
{
    const QString home = homeFolder();
    QList<Location> folders;
    std::ranges::transform(operandsOf(arguments, skipped), std::back_inserter(folders),
                           [&](const QString &word) { return fromPortableText(word, home); });
    return folders;
}

}
