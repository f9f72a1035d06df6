// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "plugin/dolphin/placefacts.h"
#include "plugin/dolphin/previewforecast.h"
#include "profile/store/iconpins.h"

#include <QObject>
#include <QSet>
#include <QUrl>

namespace Scenery
{

class Pane;

/// Decides which items get a badge. It answers from memory, since Dolphin asks on the GUI's thread.
class BadgeProvider : public QObject
{
    Q_OBJECT

public:
    explicit BadgeProvider(BackgroundWork &background);

    void watch(Pane *pane);
    /// Until the first call, nothing gets a badge.
    void setChoices(const Settings &settings, const IconPins &pins);
    void setDark(bool dark);

    /// The panes whose folders hold the item. None do for a search result.
    QList<Pane *> panesListing(const QUrl &url) const;

    /// The badge's icon name, or nothing.
    QString badgeFor(const QUrl &url, const QList<Pane *> &listing);

Q_SIGNALS:
    /// The item's badge has gone, or is known only now. Dolphin keeps an item's overlays when it is next given none, so it must be told.
    void changed(const QUrl &url);

private:
    bool isWanted(const QUrl &url, const QList<Pane *> &panes);
    void answerWaiting();
    void answerEarly();
    bool hasUnshownPane() const;

    /// The items of each pane that have a badge.
    QHash<Pane *, QSet<QUrl>> m_badged;
    /// Those that got none only because their facts were not known yet.
    QSet<QUrl> m_waiting;
    /// Those that Dolphin asked about for a tab that had not been shown yet, and of which nothing was known.
    QSet<QUrl> m_early;
    PlaceFacts m_facts;
    PreviewForecast m_forecast;
    Settings m_settings;
    IconPins m_pins;
    bool m_dark = false;
};

}
