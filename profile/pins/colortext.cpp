// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/colortext.h"

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QColor>

using namespace Qt::StringLiterals;

namespace Scenery
{

std::optional<Rgb> plainColorNamed(const QString &name)
{
    const QString american = name == "grey"_L1 ? u"gray"_s : name;
    const auto *found = std::ranges::find_if(plainColors, [&](const PlainColor &each) { return american == QLatin1StringView(each.name); });
    return found == plainColors.end() ? std::nullopt : std::optional(fromPixel(found->pixel));
}

Rgb parseColor(const QString &text)
{
    const QString word = text.trimmed().toLower();
    if (const std::optional<Rgb> plain = plainColorNamed(word)) {
        return *plain;
    }
    const QString digits = word.startsWith(u'#') ? word.mid(1) : word;
    QColor color = digits.size() == 3 || digits.size() == 6 ? QColor::fromString(QString(u'#' + digits)) : QColor();
    color = color.isValid() || word.startsWith(u'#') ? color : QColor::fromString(word);
    if (!color.isValid() || color.alpha() != 255) {
        throw UsageError(i18n("“%1” is not a color: give a name such as green, or digits such as #36a450", printable(text.left(80))));
    }
    return fromPixel(color.rgb());
}

QString colorName(Rgb color)
{
    return QColor(toPixel(color)).name();
}

QString colorTitle(Rgb color)
{
    const auto *found = std::ranges::find_if(plainColors, [&](const PlainColor &each) { return fromPixel(each.pixel) == color; });
    return found == plainColors.end() ? colorName(color) : found->title.toString();
}

}
