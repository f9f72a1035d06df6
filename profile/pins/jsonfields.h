// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "support/bytes.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QJsonArray>
#include <QJsonObject>

namespace Scenery
{

/// Reads a JSON object that a person may have edited: keys and words in any letter case. What does not fit throws UsageError.
class JsonFields
{
public:
    JsonFields(const QJsonValue &value, const QStringList &keys)
    {
        if (!value.isObject()) {
            throw UsageError(i18n("it is not a JSON object"));
        }
        const QJsonObject object = value.toObject();
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            const QString key = entry.key().trimmed().toLower();
            if (!keys.contains(key)) {
                throw UsageError(i18n("the key “%1” is unknown", printable(entry.key().left(80))));
            }
            if (m_object.contains(key)) {
                throw UsageError(i18n("the key “%1” is given twice", key));
            }
            if (!entry->isNull()) {
                m_object.insert(key, *entry);
            }
        }
    }

    const QJsonObject &object() const
    {
        return m_object;
    }

    bool has(const char *key) const
    {
        return m_object.contains(QLatin1StringView(key));
    }

    QString text(const char *key) const
    {
        return value(key, QJsonValue::String, i18n("text")).toString();
    }

    bool flag(const char *key) const
    {
        return has(key) && value(key, QJsonValue::Bool, i18n("true or false")).toBool();
    }

    QJsonArray list(const char *key) const
    {
        return has(key) ? value(key, QJsonValue::Array, i18n("a list")).toArray() : QJsonArray();
    }

    int integer(const char *key, int least, int most) const
    {
        const QString wanted = i18n("a whole number from %1 to %2", least, most);
        const int number = value(key, QJsonValue::Double, wanted).toInt(least - 1);
        if (number < least || number > most) {
            throw wrong(key, wanted);
        }
        return number;
    }

    /// The index of the value among @p words.
    int choice(const char *key, const QStringList &words) const
    {
        const qsizetype index = words.indexOf(text(key).trimmed().toLower());
        if (index < 0) {
            throw wrong(key, i18n("one of %1", words.join(u", ")));
        }
        return static_cast<int>(index);
    }

private:
    static UsageError wrong(const char *key, const QString &wanted)
    {
        return UsageError(i18n("“%1” must be %2", QLatin1StringView(key), wanted));
    }

    QJsonValue value(const char *key, QJsonValue::Type type, const QString &wanted) const
    {
        if (!has(key)) {
            throw UsageError(i18n("“%1” is missing", QLatin1StringView(key)));
        }
        QJsonValue found = m_object[QLatin1StringView(key)];
        if (found.type() != type) {
            throw wrong(key, wanted);
        }
        return found;
    }

    QJsonObject m_object;
};

}
