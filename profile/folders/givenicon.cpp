// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/folders/givenicon.h"

#include "profile/pins/colortext.h"
#include "support/error.h"
#include "support/files.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype maxDirectoryFileBytes = 1 << 20;

}

QString iconGivenTo(const QString &path)
{
    const QString file = path + "/.directory"_L1;
    if (!QFileInfo(file).isFile()) {
        return {};
    }
    try {
        bool inEntry = false;
        for (const QByteArray &line : readFile(file, maxDirectoryFileBytes).split('\n')) {
            const QByteArrayList parts = line.split('=');
            inEntry = line.trimmed().startsWith('[') ? line.trimmed() == "[Desktop Entry]" : inEntry;
            if (inEntry && parts[0].split('[')[0].trimmed() == "Icon" && !parts.value(1).trimmed().isEmpty()) {
                return QString::fromUtf8(parts[1].trimmed());
            }
        }
    } catch (const Error &) {
        return {};
    }
    return {};
}

std::optional<Rgb> colorOfFolderIcon(const QString &icon)
{
    return icon.startsWith("folder-"_L1) ? plainColorNamed(icon.section(u'-', 1)) : std::nullopt;
}

}
