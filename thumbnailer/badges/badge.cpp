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
    QStringList parts = {QString::fromLatin1(toBytes(name).toHex()), settings.generators.join(u',')};
    for (const int number : {pin.variation, pin.look, int{dark}, settings.look, settings.depth, int{settings.ink}, settings.mutation,
                             settings.saturation, int{settings.faces}}) {
        parts.append(QString::number(number));
    }
    return prefix + parts.join(u'-') + suffix;
}

bool Badge::isIconName(const QString &iconName)
{
    return iconName.startsWith(prefix) && iconName.endsWith(suffix);
}

std::optional<Badge> Badge::fromIconName(const QString &iconName)
{
    enum Part { Name, Generators, Variation, PinLook, Dark, SettingsLook, Depth, Ink, Mutation, Saturation, Faces, PartCount };
    const QStringList parts = iconName.mid(prefix.size(), iconName.size() - prefix.size() - suffix.size()).split(u'-');
    if (!isIconName(iconName) || parts.size() != PartCount) {
        return std::nullopt;
    }
    Badge badge{fromBytes(QByteArray::fromHex(parts[Name].toLatin1())),
                {parts[Variation].toInt(), parts[PinLook].toInt()},
                parts[Dark] == u'1',
                {}};
    badge.settings.generators = parts[Generators].split(u',', Qt::SkipEmptyParts);
    badge.settings.look = parts[SettingsLook].toInt();
    badge.settings.depth = parts[Depth].toInt();
    badge.settings.ink = parts[Ink] == u'1';
    badge.settings.mutation = parts[Mutation].toInt();
    badge.settings.saturation = parts[Saturation].toInt();
    badge.settings.faces = parts[Faces] == u'1';
    return badge;
}

}
