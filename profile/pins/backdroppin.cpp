// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/backdroppin.h"

#include "profile/pins/colortext.h"
#include "profile/pins/jsonfields.h"
#include "profile/pins/pictures.h"
#include "profile/settings/settingsfile.h"
#include "textures/backdrop/styles.h"

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr qsizetype maxParameters = 64;

QStringList kindNames()
{
    return {u"texture"_s, u"picture"_s, u"none"_s, u"automatic"_s};
}

void readTexture(const JsonFields &fields, BackdropPin &pin)
{
    pin.seed = parseSeed(fields.text("seed"));
    const QJsonArray parameters = fields.list("parameters");
    if (fields.has("style") || !parameters.isEmpty()) {
        pin.style = static_cast<BackdropStyle>(fields.choice("style", backdropStyleNames()));
    }
    for (const auto &parameter : parameters) {
        const double value = parameter.toDouble(-1);
        if (!(value >= 0 && value <= 1) || parameters.size() > maxParameters) {
            throw UsageError(i18n("“parameters” must be at most %1 numbers from 0 to 1", maxParameters));
        }
        pin.parameters.push_back(value);
    }
}

}

QStringList fitNames()
{
    return {u"auto"_s, u"fill"_s, u"tile"_s};
}

bool isKnownLook(int look)
{
    static const int newest = defaultConfig()->lookItem()->maxValue().toInt();
    return look >= 1 && look <= newest;
}

void checkLook(int look)
{
    if (!isKnownLook(look)) {
        throw UsageError(i18n("look %1 is unknown to this version of Scenery", look));
    }
}

QString seedText(Seed seed)
{
    return QString::number(seed, 16).rightJustified(16, u'0');
}

Seed parseSeed(const QString &text)
{
    bool valid = false;
    const Seed seed = text.trimmed().toULongLong(&valid, 16);
    if (!valid) {
        throw UsageError(i18n("“%1” is not a seed of up to 16 hexadecimal digits", printable(text.left(80))));
    }
    return seed;
}

QJsonObject toJson(const BackdropPin &pin)
{
    QJsonObject object{{u"kind"_s, kindNames().at(static_cast<int>(pin.kind))}, {u"look"_s, pin.look}, {u"subfolders"_s, pin.subfolders}};
    if (pin.kind == BackdropPin::Kind::Picture) {
        object["picture"_L1] = pin.picture;
    }
    if (pin.fit != BackdropPin::Fit::Auto) {
        object["fit"_L1] = fitNames().at(static_cast<int>(pin.fit));
    }
    if (pin.color) {
        object["color"_L1] = colorName(*pin.color);
    }
    if (pin.kind == BackdropPin::Kind::Texture) {
        object["seed"_L1] = seedText(pin.seed);
        if (pin.style) {
            object["style"_L1] = backdropStyleNames().at(static_cast<int>(*pin.style));
        }
        if (!pin.parameters.empty()) {
            object["parameters"_L1] = QJsonArray::fromVariantList(QVariantList(pin.parameters.begin(), pin.parameters.end()));
        }
    }
    return object;
}

BackdropPin backdropPinFrom(const QJsonObject &object)
{
    const JsonFields fields(
        object, {u"kind"_s, u"look"_s, u"subfolders"_s, u"picture"_s, u"seed"_s, u"style"_s, u"parameters"_s, u"color"_s, u"fit"_s});
    BackdropPin pin;
    pin.kind = static_cast<BackdropPin::Kind>(fields.choice("kind", kindNames()));
    pin.look = fields.integer("look", 1, std::numeric_limits<int>::max());
    checkLook(pin.look);
    pin.subfolders = fields.flag("subfolders");
    if (pin.kind == BackdropPin::Kind::Texture) {
        readTexture(fields, pin);
    } else if (pin.kind == BackdropPin::Kind::Picture) {
        pin.picture = fields.text("picture").trimmed().toLower();
        checkPictureName(pin.picture);
        pin.fit = static_cast<BackdropPin::Fit>(fields.has("fit") ? fields.choice("fit", fitNames()) : 0);
    }
    if (fields.has("color") && (pin.kind == BackdropPin::Kind::Texture || pin.kind == BackdropPin::Kind::Automatic)) {
        pin.color = parseColor(fields.text("color"));
    }
    return pin;
}

}
