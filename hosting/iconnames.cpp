// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/iconnames.h"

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

QString nameOfIcon(const QString &name, const QString &type, const Choices &choices)
{
    const auto hex = [](const QString &text) { return QString::fromLatin1(toBytes(text).toHex()); };
    return namePrefix + QString::number(choices.revision) + u'-' + hex(name) + u'-' + hex(type) + u'-' + nameSuffix;
}

}

QString iconNameFor(const ItemFacts &item, const Choices &choices)
{
    return nameOfIcon(item.name, item.type, choices);
}

QString badgeNameFor(const ItemFacts &item, const Choices &choices)
{
    return nameOfIcon(item.name, {}, choices);
}

bool isSceneryIconName(const QString &iconName)
{
    return iconName.startsWith(namePrefix) && iconName.endsWith(nameSuffix);
}

PictureRequest namedIconRequest(const QString &iconName, int side, double ratio)
{
    const auto draw = [=](const Choices &choices, quint64) {
        const auto part = [&](int index) { return fromBytes(QByteArray::fromHex(iconName.section(u'-', index, index).toLatin1())); };
        IconRequest request = iconRequestFor(part(1), side, choices);
        request.type = part(2);
        request.typeMark = request.typeMark && !request.type.isEmpty();
        QImage icon = fileIcon(part(1), choices.settings, request);
        icon.setDevicePixelRatio(ratio);
        return Drawing{icon};
    };
    return {QString::asprintf("n%d %g ", side, ratio) + iconName, {}, draw};
}

}
