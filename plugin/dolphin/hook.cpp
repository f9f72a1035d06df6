// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "hosting/host.h"
#include "hosting/picturerequests.h"
#include "plugin/dolphin/backdrop/backdroppainter.h"
#include "plugin/dolphin/internals/names.h"
#include "plugin/dolphin/internals/pane.h"
#include "plugin/dolphin/items/itemdecorator.h"
#include "plugin/dolphin/items/listerdecorator.h"
#include "plugin/dolphin/items/paneldecorator.h"
#include "plugin/dolphin/messages.h"
#include "plugin/dolphin/signs/signs.h"
#include "plugin/dolphin/welcome.h"
#include "plugin/hookadaptor.h"
#include "profile/activation/newcomer.h"
#include "profile/activation/switchrecord.h"
#include "profile/store/repair.h"
#include "service/protocol.h"
#include "support/guard.h"

#include <KCoreDirLister>
#include <KMessageWidget>
#include <KOverlayIconPlugin>
#include <QApplication>
#include <QDBusConnection>
#include <QScopedValueRollback>
#include <QWidget>

using namespace Qt::StringLiterals;

namespace Scenery
{

/**
 * Scenery's way into Dolphin and Konqueror, which load every overlay plugin into their own process. It finds each view as it is
 * made, and gives it a backdrop and one of the two routes to its items' icons. In any other application it finds no view.
 */
class Hook : public KOverlayIconPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.kde.overlayicon.scenery")

public:
    Hook()
    {
        qApp->installEventFilter(this);
        new HookAdaptor(this);
        QDBusConnection::sessionBus().registerObject(Bus::hookPath, this);
        connect(&hostPictures(), &PictureCache::choicesChanged, this, [] { std::ranges::for_each(QApplication::allWidgets(), addSigns); });
        connect(&hostPictures(), &PictureCache::choicesChanged, this, [this] {
            m_mayBeRepaired = true;
            tellOfRepair();
        });
        connect(&hostMessenger(), &Messenger::changeMade, this, &Hook::tellOfChange);
        hostRenames();
        runInBackground(u"/"_s, [] {
            meetProfile();
            return [changed = settlePrograms()] { changed ? Pane::reloadPreviewerList() : void(); };
        });
    }

    /// Dolphin does not say which view is asking, so an item gets a badge only if it is wanted in all that list it.
    QStringList getOverlays(const QUrl &url) override
    {
        QStringList badges;
        logFailure([&] {
            for (ListerDecorator *decorator : std::as_const(m_publicRoutes)) {
                if (const std::optional<QString> badge = decorator->answer(url)) {
                    badges.append(*badge);
                }
            }
        });
        return badges.contains(QString()) ? QStringList() : badges.mid(0, 1);
    }

public Q_SLOTS:
    QVariantMap Status() const
    {
        QString problem;
        QString itemProblem;
        for (const Pane *pane : m_panes) {
            problem = problem.isEmpty() ? pane->problem() : problem;
            itemProblem = itemProblem.isEmpty() ? pane->itemProblem() : itemProblem;
        }
        return {
            {u"problem"_s, problem.isEmpty() ? Pane::unknownViewProblem(m_panes.values()) : problem},
            {u"itemProblem"_s, itemProblem},
            {u"missingSigns"_s, partsWithoutSigns()},
            {u"application"_s, QString(QCoreApplication::applicationName() + u' ' + QCoreApplication::applicationVersion())},
            {u"views"_s, static_cast<int>(std::ranges::count_if(m_panes, &Pane::isReady))},
            {u"tilesFromService"_s, backdropCounts().fromService},
            {u"tilesDrawnHere"_s, backdropCounts().drawnHere},
        };
    }

protected:
    /// Every event of the application passes here.
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::ChildAdded && !m_adopting && Pane::isView(watched) && !m_panes.contains(watched)) {
            const QScopedValueRollback guard(m_adopting, true); // The pane is a child too.
            adopt(static_cast<QWidget *>(watched));
        } else if (event->type() == QEvent::Show && watched->isWidgetType()) {
            addSigns(static_cast<QWidget *>(watched));
        } else if (event->type() == QEvent::ChildAdded && watched->isWidgetType()) {
            decoratePanelSoon(static_cast<QWidget *>(watched));
        } else if (event->type() == QEvent::WindowActivate && watched->isWidgetType() && watched->inherits(DolphinNames::mainWindow)) {
            hostPictures().recheckPlaces(); // The user is back from a terminal, or from a folder's properties.
        }
        return false;
    }

private:
    /// The one in which the user last worked, if any is in sight.
    Pane *activePane() const
    {
        const auto rank = [](const Pane *pane) {
            return std::tuple(pane->isReady() && pane->view()->isVisible(), pane->view()->isActiveWindow(),
                              pane->isReady() && pane->dimming() == 0);
        };
        const auto best = std::ranges::max_element(m_panes, {}, rank);
        return best != m_panes.end() && std::get<0>(rank(*best)) ? *best : nullptr;
    }

    void tellOfChange(const QString &title, qint64 id) const
    {
        const Pane *pane = activePane();
        if (KMessageWidget *message = pane ? showChange(pane->view(), title, id) : nullptr) {
            connect(pane->lister(), &KCoreDirLister::clear, message, &QObject::deleteLater);
        }
    }

    void tellOfRepair()
    {
        if (!activePane() || !std::exchange(m_mayBeRepaired, false)) {
            return;
        }
        runInBackground(u"/"_s, [self = QPointer(this)] {
            return [self, notice = claimRepairNotice()] {
                const Pane *pane = self && !notice.isEmpty() ? self->activePane() : nullptr;
                if (KMessageWidget *message = pane ? showMessage(pane->view(), "sceneryRepair", notice) : nullptr) {
                    message->setMessageType(KMessageWidget::Warning);
                }
            };
        });
    }

    void welcomeOnce()
    {
        if (!activePane() || std::exchange(m_hasWelcomed, true)) {
            return;
        }
        runInBackground(u"/"_s, [self = QPointer(this)] {
            meetProfile();
            return [self, isDue = claimWelcome()] {
                if (const Pane *pane = self && isDue ? self->activePane() : nullptr) {
                    welcome(pane->view(), [pane] { return pane->lister()->url(); });
                }
            };
        });
    }

    /// A tooltip hears of its item before it is shown, so it is found while it is being built.
    void decoratePanelSoon(QWidget *widget)
    {
        if (!PanelDecorator::isFor(widget)) {
            return;
        }
        const auto lacksPreview = [this](const QUrl &url) {
            return std::ranges::any_of(m_privateRoutes, [&](const ItemDecorator *route) { return route->lacksPreview(url); });
        };
        QMetaObject::invokeMethod(widget, [=] { PanelDecorator::addTo(widget, lacksPreview); }, Qt::QueuedConnection);
    }

    void adopt(QWidget *view)
    {
        auto *pane = new Pane(view);
        m_panes.insert(view, pane);
        connect(pane, &QObject::destroyed, this, [this, view] {
            m_panes.remove(view);
            m_privateRoutes.remove(view);
            m_publicRoutes.remove(view);
        });
        connect(pane, &Pane::ready, this, [this, view, pane] {
            new BackdropPainter(pane);
            if (pane->itemProblem().isEmpty()) {
                m_privateRoutes[view] = new ItemDecorator(pane, hostPictures());
            } else {
                m_publicRoutes[view] = new ListerDecorator(pane, hostPictures());
                connect(m_publicRoutes[view], &ListerDecorator::badgeChanged, this,
                        [this](const QUrl &url) { Q_EMIT overlaysChanged(url, {}); });
            }
            recheckPlacesWith(pane->lister());
            connect(pane, &Pane::changed, this, &Hook::tellOfRepair, Qt::QueuedConnection);
            connect(pane, &Pane::changed, this, &Hook::welcomeOnce, Qt::QueuedConnection);
        });
    }

    QHash<const QObject *, Pane *> m_panes;
    QHash<const QObject *, ItemDecorator *> m_privateRoutes;
    QHash<const QObject *, ListerDecorator *> m_publicRoutes;
    bool m_adopting = false;
    bool m_mayBeRepaired = true;
    bool m_hasWelcomed = false;
};

}

#include "hook.moc"
