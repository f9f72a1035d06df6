// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/iconrows.h"

#include "profile/pins/backdroppin.h"
#include "profile/store/database.h"
#include "support/bytes.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSqlQuery>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

QByteArray nameKey(const QString &name)
{
    return toBytes(name.normalized(QString::NormalizationForm_C));
}

QByteArray ruleKey(IconScope scope, const QString &text)
{
    return iconScopeNames().at(static_cast<int>(scope)).toLatin1() + '/' + nameKey(text);
}

QString compactJson(const QJsonObject &object)
{
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

void putRule(const IconChoice &rule, const QVariant &rank, const Database &store)
{
    checkIconChoice(rule);
    store.run("REPLACE INTO icon_rules VALUES (?, ?, ?)", {ruleKey(rule.scope, rule.text), rank, compactJson(toJson(rule.pin))});
}

}

QVariantList columnsOf(const IconPin &pin)
{
    QJsonObject extras = toJson(pin);
    extras.remove("variation"_L1);
    extras.remove("look"_L1);
    return {pin.variation, pin.look, extras.isEmpty() ? QVariant() : compactJson(extras)};
}

std::optional<IconPin> iconPinOfColumns(int variation, int look, QByteArrayView extras)
{
    try {
        IconPin pin = extras.isEmpty() ? IconPin() : iconPinFrom(QJsonDocument::fromJson(extras.toByteArray()).object());
        pin.variation = variation;
        pin.look = look;
        return look == 0 || isKnownLook(look) ? std::optional(pin) : std::nullopt;
    } catch (const UsageError &) {
        return std::nullopt;
    }
}

QList<IconChoice> namePins(const Database &store)
{
    QList<IconChoice> pins;
    store.forEach("SELECT name, variation, look, extras FROM icon_pins ORDER BY name", {}, [&](const QSqlQuery &row) {
        if (const auto pin = iconPinOfColumns(row.value(1).toInt(), row.value(2).toInt(), row.value(3).toByteArray())) {
            pins.append({IconScope::Name, fromBytes(row.value(0).toByteArray()), *pin});
        }
    });
    return pins;
}

std::optional<IconPin> pinOfName(const QString &name, const Database &store)
{
    const QVariantList row = store.run("SELECT variation, look, extras FROM icon_pins WHERE name = ?", {nameKey(name)}).value(0);
    return row.isEmpty() ? std::nullopt : iconPinOfColumns(row[0].toInt(), row[1].toInt(), row[2].toByteArray());
}

QList<IconChoice> iconRules(const Database &store)
{
    QList<IconChoice> rules;
    for (const QVariantList &row : store.run("SELECT rule, choice FROM icon_rules ORDER BY rank, rule")) {
        const QString key = fromBytes(row[0].toByteArray());
        const qsizetype scope = iconScopeNames().indexOf(key.section(u'/', 0, 0));
        try {
            const IconChoice rule{static_cast<IconScope>(std::max<qsizetype>(scope, 0)), key.section(u'/', 1),
                                  iconPinFrom(QJsonDocument::fromJson(row[1].toByteArray()).object())};
            checkIconChoice(rule);
            if (rule.scope != IconScope::Name) {
                rules.append(rule);
            }
        } catch (const UsageError &) {
            continue;
        }
    }
    return rules;
}

void putIconChoice(const IconChoice &choice, const Database &store)
{
    if (choice.scope == IconScope::Name) {
        checkIconChoice(choice);
        store.run("REPLACE INTO icon_pins VALUES (?, ?, ?, ?)", QVariantList{nameKey(choice.text)} + columnsOf(choice.pin));
    } else if (const QVariant rank = store.value("SELECT rank FROM icon_rules WHERE rule = ?", {ruleKey(choice.scope, choice.text)});
               rank.isValid()) {
        putRule(choice, rank, store);
    } else {
        putRulesFirst({choice}, store);
    }
}

void removeIconChoice(IconScope scope, const QString &text, const Database &store)
{
    if (scope == IconScope::Name) {
        store.run("DELETE FROM icon_pins WHERE name = ?", {nameKey(text)});
    } else {
        store.run("DELETE FROM icon_rules WHERE rule = ?", {ruleKey(scope, text)});
    }
}

void putRulesFirst(const QList<IconChoice> &rules, const Database &store)
{
    qint64 rank = store.value("SELECT min(rank) FROM icon_rules").toLongLong() - rules.size();
    for (const IconChoice &rule : rules) {
        putRule(rule, rank++, store);
    }
}

}
