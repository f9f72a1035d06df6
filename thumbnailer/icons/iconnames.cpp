// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/icons/iconnames.h"

#include "support/bytes.h"
#include "thumbnailer/icons/fileicon.h"

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// A resource path, so that Qt's search for a "@2x" twin touches no disk.
constexpr auto namePrefix = ":/scenery/"_L1;
constexpr auto nameSuffix = ".scenerybadge"_L1;

}

QString iconNameFor(const QString &fileName, const QString &type, const Choices &choices)
{
    const auto hex = [](const QString &text) { return QString::fromLatin1(toBytes(text).toHex()); };
    return namePrefix + QString::number(choices.revision) + u'-' + hex(fileName) + u'-' + hex(type) + u'-' + nameSuffix;
}

bool isSceneryIconName(const QString &iconName)
{
    return iconName.startsWith(namePrefix) && iconName.endsWith(nameSuffix);
}

QImage namedIcon(const QString &iconName, int size, const Choices &choices)
{
    const auto part = [&](int index) { return fromBytes(QByteArray::fromHex(iconName.section(u'-', index, index).toLatin1())); };
    IconRequest request = iconRequestFor(part(1), size, choices);
    request.type = part(2);
    request.typeMark = request.typeMark && !request.type.isEmpty();
    return fileIcon(part(1), choices.settings, request);
}

}
