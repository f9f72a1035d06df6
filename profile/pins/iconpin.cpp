// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/iconpin.h"

#include "profile/looks/iconlooks.h"
#include "profile/pins/backdroppin.h"
#include "profile/pins/colortext.h"
#include "profile/pins/glob.h"
#include "profile/pins/jsonfields.h"
#include "profile/pins/pictures.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype maxIconNameBytes = 4096;
constexpr qsizetype longestSymbol = 200;

void checkIconPin(const IconPin &pin)
{
    static const QRegularExpression themeIcon(QRegularExpression::anchoredPattern(u"[A-Za-z0-9][A-Za-z0-9._+-]*"_s));
    if (pin.look != 0) {
        checkLook(pin.look);
    }
    if (pin.variation < 0 || pin.variation > IconPin::maxVariation) {
        throw UsageError(i18n("the variation must be from 0 to %1", IconPin::maxVariation));
    }
    if (!pin.like.isEmpty()) {
        checkIconName(pin.like);
    }
    if (!pin.picture.isEmpty()) {
        checkPictureName(pin.picture);
    }
    if (!pin.iconLook.isEmpty() && !isIconLookId(pin.iconLook)) {
        throw UsageError(i18n("“%1” is not the id of a look", printable(pin.iconLook.left(80))));
    }
    if (pin.subject.size() > longestSymbol || !pin.subject.isValidUtf16()) {
        throw UsageError(i18n("“%1” cannot be a subject", printable(pin.subject.left(80))));
    }
    if (pin.symbol.isEmpty()) {
        return;
    }
    if (!pin.picture.isEmpty()) {
        throw UsageError(i18n("an icon cannot be both a picture and a symbol"));
    }
    if (pin.symbol.size() > longestSymbol || !pin.symbol.isValidUtf16()
        || !(isWrittenSymbol(pin.symbol) || themeIcon.match(pin.symbol).hasMatch())) {
        throw UsageError(i18n("“%1” is not an emoji, a letter or two, or the name of a theme's icon", printable(pin.symbol.left(80))));
    }
}

}

bool IconPin::isGrown() const
{
    return symbol.isEmpty() && picture.isEmpty();
}

bool IconPin::hasAutomaticShape() const
{
    return isGrown() && variation == 0 && like.isEmpty() && subject.isEmpty();
}

QString IconPin::sourceFor(const QString &name) const
{
    return like.isEmpty() ? name : like;
}

IconPin IconPin::carriedFrom(const QString &name) const
{
    IconPin pin = *this;
    pin.like = sourceFor(name).normalized(QString::NormalizationForm_C);
    return pin;
}

QStringList iconScopeNames()
{
    return {u"name"_s, u"pattern"_s, u"versions"_s};
}

bool isWrittenSymbol(const QString &symbol)
{
    int characters = 0;
    for (QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, symbol); finder.toNextBoundary() > 0;) {
        ++characters;
    }
    const auto isBlank = [](QChar each) { return each.isSpace() || each.category() == QChar::Other_Control; };
    return characters >= 1 && characters <= 2 && std::ranges::none_of(symbol, isBlank) && symbol.front().category() != QChar::Other_Format;
}

void checkIconName(const QString &name)
{
    if (name.isEmpty() || name.contains(u'/') || name.contains(QChar::Null) || toBytes(name).size() > maxIconNameBytes) {
        throw UsageError(i18n("“%1” cannot be the name of a file", printable(name.left(200))));
    }
}

void checkIconChoice(const IconChoice &choice)
{
    if (choice.scope == IconScope::Pattern) {
        Glob::check(choice.text);
    }
    checkIconName(choice.text);
    checkIconPin(choice.pin);
}

QStringList iconPinKeys()
{
    return u"variation look like color symbol picture subject iconlook"_s.split(u' ');
}

QJsonObject toJson(const IconPin &pin)
{
    QJsonObject object{{u"variation"_s, pin.variation}, {u"look"_s, pin.look}};
    const QString color = pin.color ? colorName(*pin.color) : QString();
    for (const auto &[key, text] : {std::pair("like"_L1, pin.like),
                                    {"color"_L1, color},
                                    {"symbol"_L1, pin.symbol},
                                    {"picture"_L1, pin.picture},
                                    {"subject"_L1, pin.subject},
                                    {"iconlook"_L1, pin.iconLook}}) {
        if (!text.isEmpty()) {
            object[key] = text;
        }
    }
    return object;
}

IconPin iconPinFrom(const QJsonObject &object)
{
    const JsonFields fields(object, iconPinKeys());
    const auto text = [&](const char *key) {
        return fields.has(key) ? fields.text(key).normalized(QString::NormalizationForm_C) : QString();
    };
    IconPin pin{
        .variation = fields.has("variation") ? fields.integer("variation", 0, IconPin::maxVariation) : 0,
        .look = fields.has("look") ? fields.integer("look", 0, std::numeric_limits<int>::max()) : 0,
        .like = text("like"),
        .color = fields.has("color") ? std::optional(parseColor(text("color"))) : std::nullopt,
        .symbol = text("symbol").trimmed(),
        .picture = text("picture").trimmed().toLower(),
        .subject = text("subject").trimmed().toLower(),
        .iconLook = text("iconlook").trimmed().toLower(),
    };
    checkIconPin(pin);
    return pin;
}

}
