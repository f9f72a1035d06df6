// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "thumbnailer/badges/badge.h"

#include "support/bytes.h"

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

// A resource path, so that Qt's search for a "@2x" twin touches no disk.
constexpr auto prefix = ":/scenery/"_L1;
constexpr auto suffix = ".scenerybadge"_L1;

}

bool wantsBadge(ItemPicture picture, const QString &mimeType, const Settings &settings)
{
    if (!settings.icons || settings.badges == Settings::Badges::Off || picture == ItemPicture::Own) {
        return false;
    }
    // A photo is its own identity, whereas the first pages of documents all look alike.
    const bool photo = picture == ItemPicture::Content && (mimeType.startsWith("image/"_L1) || mimeType.startsWith("video/"_L1));
    return !photo || settings.badges == Settings::Badges::All;
}

QString Badge::iconName() const
{
    return prefix + u"%1-%2-%3-%4-"_s.arg(generation).arg(pin.variation).arg(pin.look).arg(dark ? 1 : 0)
        + QString::fromLatin1(toBytes(name).toHex()) + suffix;
}

std::optional<Badge> Badge::fromIconName(const QString &iconName)
{
    const QStringList parts = iconName.mid(prefix.size(), iconName.size() - prefix.size() - suffix.size()).split(u'-');
    if (!iconName.startsWith(prefix) || !iconName.endsWith(suffix) || parts.size() != 5) {
        return std::nullopt;
    }
    return Badge{
        fromBytes(QByteArray::fromHex(parts[4].toLatin1())), {parts[1].toInt(), parts[2].toInt()}, parts[3] == u'1', parts[0].toUInt()};
}

}
