// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "commandline/namelist.h"

#include "commandline/console.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "support/text.h"

#include <KLocalizedString>
#include <QStringTokenizer>

using namespace Qt::StringLiterals;

namespace Scenery
{

void checkName(QStringView name, qsizetype position)
{
    if (name.isEmpty()) {
        throw UsageError(i18n("name %1 is empty", position));
    }
    if (name.contains(QChar::Null)) {
        throw UsageError(i18n("name %1 contains a NUL byte; use -0 for a list that is separated by them", position));
    }
    if (name.size() > maxNameBytes || toBytes(name).size() > maxNameBytes) {
        throw UsageError(i18n("name %1 is too long: the limit is %2 bytes", position, QString::number(maxNameBytes)));
    }
}

QStringList parseNameList(QByteArrayView content, bool nulSeparated)
{
    const QString text = nulSeparated ? fromBytes(content) : decodeText(content);
    QStringList names;
    qsizetype position = 0;
    for (const QStringView entry : qTokenize(text, QChar(nulSeparated ? u'\0' : u'\n'))) {
        ++position;
        const QStringView name = nulSeparated ? entry : entry.trimmed();
        if (name.isEmpty()) {
            continue;
        }
        checkName(name, position);
        if (names.size() == maxNames) {
            throw UsageError(i18n("the list has more than %1 names", maxNames));
        }
        names.append(name.toString());
    }
    return names;
}

QList<QCommandLineOption> nameListOptions()
{
    return {
        {u"names-from"_s, i18n("Read the names from a file, one a line, or from standard input for -."), u"FILE"_s},
        {{u"0"_s, u"null"_s}, i18n("The names in the list are exact bytes, separated by NULs.")},
    };
}

QStringList readNameList(const Arguments &arguments)
{
    QStringList names = parseNameList(readFile(arguments.text("names-from"), maxNameListBytes), arguments.has("null"));
    const auto legacy = std::ranges::find_if(names, [](const QString &name) { return !name.isValidUtf16(); });
    if (legacy != names.end() && !arguments.has("null")) {
        warn(i18n("“%1” is not UTF-8 and is taken byte for byte; if the list is in a legacy code page, save it as UTF-8",
                  printable(*legacy)));
    }
    return names;
}

QStringList namesFrom(const Arguments &arguments)
{
    QStringList names = arguments.positional();
    if (arguments.has("names-from")) {
        if (!names.isEmpty()) {
            throw UsageError(i18n("give names as arguments or with --names-from, not both"));
        }
        names = readNameList(arguments);
    } else {
        for (qsizetype index = 0; index < names.size(); ++index) {
            checkName(names[index], index + 1);
        }
    }
    if (names.isEmpty()) {
        throw UsageError(i18n("no name was given"));
    }
    return names;
}

}
