// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/iconchanges.h"

#include "profile/pins/changes.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/iconrules.h"
#include "profile/pins/pictures.h"

#include <KLocalizedString>

#include <ranges>

namespace Scenery
{
namespace
{

/// The same for two rules of which only one could ever count.
QString identityOfRule(IconScope scope, const QString &text)
{
    return QString::number(static_cast<int>(scope))
        + (scope == IconScope::Versions ? familyOf(text) : text.normalized(QString::NormalizationForm_C));
}

QHash<QString, IconChoice> rulesByIdentity(const QList<IconChoice> &rules)
{
    QHash<QString, IconChoice> found;
    for (const IconChoice &rule : rules | std::views::reverse) {
        found.insert(identityOfRule(rule.scope, rule.text), rule);
    }
    return found;
}

IconPin withLook(IconPin pin, IconScope scope, const Settings &settings)
{
    if (pin.look == 0 && (scope == IconScope::Name || !pin.hasAutomaticShape())) {
        pin.look = settings.look;
        pin.iconLook = settings.iconLook;
    }
    return pin;
}

QString titleOfNewIcons(const QStringList &texts)
{
    return texts.size() == 1 ? i18nc("@info a change", "New icon for “%1”", nameInTitle(texts.first()))
                             : i18ncp("@info a change", "New icon for %1 name", "New icons for %1 names", texts.size());
}

/// @p choose is given the pin that counts now.
void pinEachIcon(QStringList texts, IconScope scope, const std::function<IconPin(const IconPin &present)> &choose)
{
    texts.removeDuplicates();
    const Settings settings = *currentSettings();
    changePins(titleOfNewIcons(texts), [&](const Database &store) {
        const QList<IconChoice> all = iconRules(store);
        if (scope == IconScope::Name) {
            const IconRules rules(all);
            for (const QString &name : std::as_const(texts)) {
                const IconChoice *rule = rules.firstFor(name);
                const IconPin present = pinOfName(name, store).value_or(rule ? rule->pin : IconPin());
                putIconChoice({scope, name, withLook(choose(present), scope, settings)}, store);
            }
            return;
        }
        const QHash<QString, IconChoice> known = rulesByIdentity(all);
        QList<IconChoice> fresh;
        for (const QString &text : std::as_const(texts)) {
            const QString identity = identityOfRule(scope, text);
            IconChoice rule = known.value(identity, {scope, text});
            rule.pin = withLook(choose(rule.pin), scope, settings);
            known.contains(identity) ? putIconChoice(rule, store) : fresh.append(rule);
        }
        putRulesFirst(fresh, store);
    });
}

}

void pinIcon(const QStringList &texts, const IconPin &pin, IconScope scope)
{
    keepPicture(pin.picture);
    pinEachIcon(texts, scope, [&](const IconPin &) { return pin; });
}

void pinIcon(const QStringList &names, int variation)
{
    pinIcon(names, IconPin{variation});
}

void colorIcon(const QStringList &texts, const std::optional<Rgb> &color, IconScope scope)
{
    pinEachIcon(texts, scope, [&](IconPin pin) {
        pin.color = color;
        return pin;
    });
}

void rerollIcon(const QStringList &names)
{
    pinEachIcon(names, IconScope::Name, [](const IconPin &present) {
        return IconPin{present.variation % IconPin::maxVariation + 1, 0, present.like, present.color};
    });
}

void unpinIcon(const QStringList &texts, IconScope scope)
{
    const QString title = texts.size() == 1
        ? i18nc("@info a change", "Automatic icon for “%1”", nameInTitle(texts.first()))
        : i18ncp("@info a change", "Automatic icon for %1 name", "Automatic icons for %1 names", texts.size());
    changePins(title, [&](const Database &store) {
        const QHash<QString, IconChoice> known = rulesByIdentity(scope == IconScope::Versions ? iconRules(store) : QList<IconChoice>());
        for (const QString &text : texts) {
            removeIconChoice(scope, known.isEmpty() ? text : known.value(identityOfRule(scope, text), {scope, text}).text, store);
        }
    });
}

void moveRule(IconScope scope, const QString &text, int places)
{
    changePins(i18nc("@info a change", "New order of the rules"), [&](const Database &store) {
        QList<IconChoice> rules = iconRules(store);
        const qsizetype from =
            std::ranges::find_if(rules, [&](const IconChoice &rule) { return rule.scope == scope && rule.text == text; }) - rules.begin();
        if (from == rules.size()) {
            throw Error(i18n("there is no rule for “%1”", nameInTitle(text)));
        }
        if (const qsizetype to = std::clamp<qsizetype>(from + places, 0, rules.size() - 1); to != from) {
            rules.move(from, to);
            putRulesFirst(rules.first(std::max(from, to) + 1), store);
        }
    });
}

void replaceIconChoice(const IconChoice &earlier, const IconChoice &choice)
{
    keepPicture(choice.pin.picture);
    const IconChoice later{choice.scope, choice.text, withLook(choice.pin, choice.scope, *currentSettings())};
    changePins(titleOfNewIcons({choice.text}), [&](const Database &store) {
        QList<IconChoice> rules = iconRules(store);
        const auto place =
            std::ranges::find_if(rules, [&](const IconChoice &rule) { return rule.scope == earlier.scope && rule.text == earlier.text; });
        removeIconChoice(earlier.scope, earlier.text, store);
        if (const auto twin = rulesByIdentity(rules).value(identityOfRule(later.scope, later.text)); twin.scope != IconScope::Name) {
            removeIconChoice(twin.scope, twin.text, store);
        }
        if (place == rules.end() || later.scope == IconScope::Name) {
            putIconChoice(later, store);
        } else {
            QList<IconChoice> before(rules.begin(), place);
            before.removeIf(
                [&](const IconChoice &rule) { return identityOfRule(rule.scope, rule.text) == identityOfRule(later.scope, later.text); });
            putRulesFirst(before << later, store);
        }
    });
}

}
