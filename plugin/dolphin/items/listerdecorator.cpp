// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/dolphin/items/listerdecorator.h"

#include "hosting/picturerequests.h"
#include "plugin/dolphin/internals/pane.h"
#include "thumbnailer/icons/iconnames.h"

#include <KCoreDirLister>
#include <QScopedValueRollback>
#include <QWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr int previewsInFlight = 8; // KIO runs at most five workers for a view.
constexpr qsizetype mostItemsAtOnce = 500; // Dolphin takes about 10 microseconds of its GUI thread for each.
constexpr int firstRetryMs = 250;
constexpr int lastRetryMs = 32'000; // Dolphin never asks about an item that a filter hides.
constexpr int smallestIcon = 8;

/// Nothing tells this route that a preview has failed, and that of most music and office files does. Their icon needs no badge.
bool rarelyHasPreview(const QString &type)
{
    return type.startsWith("audio/"_L1) || type.startsWith("application/vnd."_L1) || type == "application/msword"_L1;
}

KFileItem withIconName(const KFileItem &item, const QString &iconName)
{
    KIO::UDSEntry entry = item.entry();
    entry.replace(KIO::UDSEntry::UDS_ICON_NAME, iconName);
    if (item.isMimeTypeKnown()) {
        entry.replace(KIO::UDSEntry::UDS_MIME_TYPE, item.mimetype()); // Or Dolphin might read the file again.
    }
    if (entry.contains(KIO::UDSEntry::UDS_URL)) {
        entry.replace(KIO::UDSEntry::UDS_URL, item.url().toString()); // A rename leaves the old one there.
    }
    return {entry, item.url(), true};
}

}

ListerDecorator::ListerDecorator(Pane *pane, PictureCache &pictures)
    : QObject(pane)
    , m_pane(pane)
    , m_watch(pictures)
{
    followLister();
    m_retry.setSingleShot(true);
    m_retry.callOnTimeout(
        this, [this] { std::exchange(m_progressed, false) ? m_retry.start(firstRetryMs) : refreshStale(2 * m_retry.interval()); });
    connect(pane, &Pane::changed, this, [this] { refreshStale(firstRetryMs); }, Qt::QueuedConnection);
    connect(&pictures, &PictureCache::choicesChanged, this, [this] {
        m_stale = {m_given.keyBegin(), m_given.keyEnd()};
        m_doubtful = previewsInFlight;
        refreshStale(firstRetryMs);
    });
    connect(&m_watch, &PictureWatch::changed, this,
            [this] { std::ranges::for_each(std::exchange(m_undecided, {}), std::bind_front(&ListerDecorator::badgeChanged, this)); });
}

void ListerDecorator::followLister()
{
    const KCoreDirLister *lister = m_pane->lister();
    connect(lister, &KCoreDirLister::clear, this, [this] {
        m_remoteItems.clear();
        m_given.clear();
        m_stale.clear();
        m_doubtful = 0;
        m_watch.clear();
    });
    connect(lister, &KCoreDirLister::itemsAdded, this, [this](const QUrl &folder, const KFileItemList &items) {
        for (const KFileItem &item : folder.isLocalFile() ? KFileItemList() : items) {
            m_remoteItems.insert(item.url(), item);
        }
    });
    connect(lister, &KCoreDirLister::itemsDeleted, this, [this](const KFileItemList &items) {
        for (const KFileItem &item : items) {
            m_remoteItems.remove(item.url());
            m_given.remove(item.url());
            m_stale.remove(item.url());
        }
    });
    // When an item changes, Dolphin gets the lister's own, which has no icon of ours.
    connect(lister, &KCoreDirLister::refreshItems, this, [this](const QList<QPair<KFileItem, KFileItem>> &items) {
        for (const auto &[before, after] : items) {
            if (!m_refreshing && m_remoteItems.remove(before.url())) {
                m_remoteItems.insert(after.url(), after);
            }
            if (!m_refreshing && m_given.contains(before.url())) {
                m_given.insert(after.url(), {.badge = m_given.take(before.url()).badge});
            }
        }
    });
}

KFileItem ListerDecorator::findItem(const QUrl &url) const
{
    if (!m_pane->isReady() || url.matches(m_pane->lister()->url(), QUrl::StripTrailingSlash)) {
        return {};
    }
    return m_remoteItems.contains(url) ? m_remoteItems.value(url) : m_pane->lister()->findByUrl(url);
}

std::optional<QString> ListerDecorator::answer(const QUrl &url)
{
    const KFileItem item = findItem(url);
    if (item.isNull()) {
        return std::nullopt;
    }
    // Dolphin does not say which view is asking, and a hidden one is not.
    if (m_pane->view()->isVisible() && m_doubtful > 0) {
        --m_doubtful;
        m_stale.insert(url);
        m_retry.start(firstRetryMs);
    } else if (m_pane->view()->isVisible() && m_stale.remove(url)) {
        m_progressed = true;
    }

    const Names wanted = namesFor(item);
    if (m_given[url].icon != wanted.icon) {
        if (m_unnamed.isEmpty()) {
            QTimer::singleShot(0, this, [this] { refresh(std::exchange(m_unnamed, {})); });
        }
        m_unnamed.insert(url);
    }
    if (!std::exchange(m_given[url].badge, wanted.badge).isEmpty() && wanted.badge.isEmpty()) {
        QMetaObject::invokeMethod(this, &ListerDecorator::badgeChanged, Qt::QueuedConnection, url);
    }
    return wanted.badge;
}

ListerDecorator::Names ListerDecorator::namesFor(const KFileItem &item)
{
    const Choices &choices = m_watch.choices();
    const ItemFacts facts = ItemFacts::of(item);
    if (choices.settings.icons && !choices.settings.excluded.isEmpty()) {
        const PictureHandle icon = m_watch.request(itemIconRequest(facts, smallestIcon, 1, choices.settings));
        if (icon->state != Picture::State::Done) {
            m_undecided.insert(item.url());
        }
        if (icon->drawing.image.isNull()) {
            return {};
        }
    }
    const auto decisionWith = [&](HostPreview preview) {
        return decide(facts, {.preview = preview, .canReplaceIcon = !facts.isFolder, .canReplacePreview = false}, choices.settings,
                      choices.pins);
    };
    const HostPreview preview = m_pane->showsPreviews() ? m_forecast.previewOf(item, facts) : HostPreview::None;
    // The icon shows until there is a preview, and stays if that fails.
    const bool named = preview != HostPreview::Scenery && decisionWith(HostPreview::None).shows == Decision::Shows::Icon;
    const bool badged = decisionWith(preview).badge && !(named && rarelyHasPreview(facts.type));
    return {named ? iconNameFor(facts.name, facts.type, choices) : QString(), badged ? iconNameFor(facts.name, {}, choices) : QString()};
}

/// False if none of them is listed.
bool ListerDecorator::refresh(const QSet<QUrl> &urls)
{
    QList<QPair<KFileItem, KFileItem>> items;
    for (const QUrl &url : urls) {
        if (const KFileItem item = findItem(url); !item.isNull()) {
            const QString icon = m_given[url].icon = namesFor(item).icon;
            items.append({item, icon.isEmpty() ? item : withIconName(item, icon)});
        }
    }
    if (!items.isEmpty()) {
        const QScopedValueRollback guard(m_refreshing, true);
        Q_EMIT m_pane->lister()->refreshItems(items);
    }
    return !items.isEmpty();
}

void ListerDecorator::refreshStale(int nextRetryMs)
{
    if (!m_pane->view()->isVisible()) {
        return;
    }
    if (!refresh({m_stale.cbegin(), std::next(m_stale.cbegin(), std::min(m_stale.size(), mostItemsAtOnce))})) {
        m_stale.clear();
    } else if (nextRetryMs <= lastRetryMs) {
        m_retry.start(nextRetryMs);
    }
}

}
