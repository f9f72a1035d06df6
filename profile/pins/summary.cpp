// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/summary.h"

#include "profile/pins/changes.h"
#include "profile/pins/colortext.h"
#include "support/bytes.h"
#include "textures/backdrop/styles.h"

#include <KLocalizedString>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QString joinedSummary(const QStringList &parts)
{
    return parts.isEmpty() ? i18nc("@item an icon or a backdrop", "Automatic") : parts.join(i18nc("between the parts of a summary", ", "));
}

}

QString summaryOf(const IconPin &pin, const QString &name)
{
    QStringList parts;
    if (!pin.picture.isEmpty()) {
        parts << i18nc("@item an icon or a backdrop", "Own Picture");
    } else if (!pin.symbol.isEmpty()) {
        parts << i18nc("@item an icon", "Symbol %1", pin.symbol);
    } else if (!pin.subject.isEmpty()) {
        parts << printable(pin.subject.left(1).toUpper().append(pin.subject.mid(1)));
    } else if (!pin.like.isEmpty() && pin.like != name) {
        parts << i18nc("@item an icon", "Like “%1”", nameInTitle(pin.like));
    }
    if (pin.isGrown() && pin.variation != 0) {
        parts << i18nc("@item an icon", "Variation %1", pin.variation);
    }
    return joinedSummary(pin.color ? parts << colorTitle(*pin.color) : parts);
}

QString summaryOf(const BackdropPin &pin)
{
    QStringList parts;
    if (pin.kind == BackdropPin::Kind::Texture) {
        parts << i18nc("@item a backdrop", "Chosen Pattern");
    } else if (pin.kind == BackdropPin::Kind::Picture) {
        parts << i18nc("@item an icon or a backdrop", "Own Picture");
    } else if (pin.kind == BackdropPin::Kind::None) {
        parts << i18nc("@item a backdrop", "None");
    }
    if (pin.color) {
        parts << colorTitle(*pin.color);
    }
    return joinedSummary(pin.subfolders ? parts << i18nc("@item a backdrop", "With Subfolders") : parts);
}

QString targetOf(const IconChoice &choice)
{
    switch (choice.scope) {
    case IconScope::Pattern:
        return i18nc("@item", "Names like %1", printable(choice.text));
    case IconScope::Versions:
        return i18nc("@item", "Versions of “%1”", printable(choice.text));
    case IconScope::Name:
        break;
    }
    return printable(choice.text);
}

QString optionsOf(const IconPin &pin)
{
    QString text = u"variation=%1 look=%2"_s.arg(pin.variation).arg(pin.look);
    const QString color = pin.color ? colorName(*pin.color) : QString();
    // The name comes last, since it may have spaces.
    for (const auto &[key, value] : {std::pair(" color="_L1, color),
                                     {" symbol="_L1, pin.symbol},
                                     {" picture="_L1, pin.picture},
                                     {" iconlook="_L1, pin.iconLook},
                                     {" subject="_L1, pin.subject},
                                     {" like="_L1, pin.like}}) {
        text += value.isEmpty() ? QString() : key + printable(value);
    }
    return text;
}

QString optionsOf(const BackdropPin &pin)
{
    QStringList words;
    switch (pin.kind) {
    case BackdropPin::Kind::Texture:
        words << "seed="_L1 + seedText(pin.seed);
        break;
    case BackdropPin::Kind::Picture:
        words << "picture="_L1 + pin.picture;
        break;
    case BackdropPin::Kind::None:
        words << u"none"_s;
        break;
    case BackdropPin::Kind::Automatic:
        words << u"automatic"_s;
        break;
    }
    if (pin.style) {
        words << "style="_L1 + backdropStyleNames().at(static_cast<int>(*pin.style));
    }
    QStringList point;
    std::ranges::transform(pin.parameters, std::back_inserter(point), [](double value) { return QString::number(value); });
    if (!point.isEmpty()) {
        words << "parameters="_L1 + point.join(u',');
    }
    if (pin.color) {
        words << "color="_L1 + colorName(*pin.color);
    }
    if (pin.fit != BackdropPin::Fit::Auto) {
        words << "fit="_L1 + fitNames().at(static_cast<int>(pin.fit));
    }
    if (pin.subfolders) {
        words << u"subfolders"_s;
    }
    return words.join(u' ') + " look="_L1 + QString::number(pin.look);
}

}
