// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/iconpins.h"

#include "identity/random.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/iconrules.h"
#include "profile/store/store.h"
#include "support/bytes.h"
#include "support/files.h"

#include <QDateTime>
#include <QSqlQuery>

#include <mutex>

namespace Scenery
{
namespace
{

// File times advance in ticks of up to 10 ms, so a file that changed this recently can change again and keep its time.
constexpr qint64 clockTickMs = 20;

Seed hashOfName(const QByteArray &name)
{
    return hash({name.constData(), static_cast<std::size_t>(name.size())});
}

}

struct IconPins::Data {
    struct Entry {
        Seed name;
        int variation;
        int look;
        /// Where its column "extras" is in the array of that name.
        std::uint32_t start;
        std::uint32_t size;
    };

    qint64 revision = 0;
    /// Sorted by name.
    std::vector<Entry> entries;
    QByteArray extras;
    IconRules rules;
};

IconPins::IconPins(const Database &store)
{
    store.run("PRAGMA cache_size = -256"); // This reads whole tables once, and a host would keep the memory.
    checkRows(store);
    auto data = std::make_shared<Data>();
    data->revision = pinsRevision(store);
    data->entries.reserve(store.value("SELECT count(*) FROM icon_pins").toULongLong());
    store.forEach("SELECT name, variation, look, extras FROM icon_pins", {}, [&](const QSqlQuery &row) {
        const QByteArray extras = row.value(3).toByteArray();
        data->entries.push_back({hashOfName(row.value(0).toByteArray()), row.value(1).toInt(), row.value(2).toInt(),
                                 static_cast<std::uint32_t>(data->extras.size()), static_cast<std::uint32_t>(extras.size())});
        data->extras += extras;
    });
    data->extras.squeeze();
    std::ranges::sort(data->entries, {}, &Data::Entry::name);
    const QList<IconChoice> rules = iconRules(store);
    data->rules = IconRules(rules);
    if (data->revision != 0 || !data->entries.empty() || !rules.isEmpty()) {
        m_data = std::move(data);
    }
}

std::optional<IconChoice> IconPins::choiceFor(const QString &name) const
{
    if (!m_data) {
        return std::nullopt;
    }
    if (!m_data->entries.empty()) {
        const QString composed = name.normalized(QString::NormalizationForm_C);
        for (const Data::Entry &entry : std::ranges::equal_range(m_data->entries, hashOfName(toBytes(composed)), {}, &Data::Entry::name)) {
            if (const auto pin =
                    iconPinOfColumns(entry.variation, entry.look, QByteArrayView(m_data->extras).mid(entry.start, entry.size))) {
                return IconChoice{IconScope::Name, composed, *pin};
            }
        }
    }
    const IconChoice *rule = m_data->rules.firstFor(name);
    return rule ? std::optional(*rule) : std::nullopt;
}

IconPin IconPins::find(const QString &name) const
{
    const std::optional<IconChoice> choice = choiceFor(name);
    return choice ? choice->pin : IconPin();
}

bool IconPins::hasRuleFor(const QString &name) const
{
    return m_data && m_data->rules.firstFor(name);
}

qint64 IconPins::revision() const
{
    return m_data ? m_data->revision : 0;
}

IconPins iconPins(const Database &store)
{
    static std::mutex mutex;
    static IconPins last;

    const qint64 revision = pinsRevision(store);
    const std::scoped_lock lock(mutex);
    if (revision == 0 || revision != last.revision()) {
        last = IconPins(store);
    }
    return last;
}

IconPins currentIconPins()
{
    static std::mutex mutex;
    static IconPins pins;
    static std::optional<FileStamp> loaded;

    const FileStamp stamp = stampOf(storePath());
    const std::scoped_lock lock(mutex);
    if (stamp != loaded) {
        const qint64 age = QDateTime::currentMSecsSinceEpoch() - stamp[2] * 1000 - stamp[3] / 1'000'000;
        const bool read = readStoreOrEmpty([](const Database &store) { pins = iconPins(store); });
        loaded = read && std::abs(age) > clockTickMs ? std::optional(stamp) : std::nullopt;
    }
    return pins;
}

}
