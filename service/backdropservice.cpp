// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "service/backdropservice.h"

#include "profile/folders/foldermemory.h"
#include "profile/store/repair.h"
#include "profile/store/store.h"
#include "service/protocol.h"
#include "service/tilemaker.h"
#include "support/error.h"
#include "support/logging.h"

#include <QCoreApplication>

using namespace Qt::StringLiterals;

namespace Scenery
{

BackdropService::BackdropService(Dispatcher *dispatcher, TileMaker &maker)
    : m_dispatcher(*dispatcher)
    , m_maker(maker)
{
    dispatcher->stayWhile([this] { return m_queue.isBusy(); });
}

qulonglong BackdropService::Open(const QString &url)
{
    m_dispatcher.take(m_queue, [&] {
        return [location = Bus::locationFrom(url)](Call &call) {
            call.visit(location, [&] {
                const FolderIdentity folder = identifyFolder(location);
                call.reply({qulonglong{isExcluded(location, folder.location, *currentSettings()) ? folder.seed : rememberFolder(folder)}});
            });
        };
    });
    return 0;
}

QVariantMap BackdropService::Tile(const QString &url, const QVariantMap &options)
{
    m_dispatcher.take(m_queue, [&] {
        return [this, request = Bus::requestFrom(url, options)](Call &call) {
            FolderIdentity folder;
            call.visit(request.location, [&] { folder = identifyFolder(request.location); });
            const auto settings = currentSettings();
            const bool shown = showsBackdrop(request.location, folder, *settings);
            const BackdropRecipe recipe = shown ? backdropRecipe(folder, *settings, request.viewing) : BackdropRecipe();

            const auto deliver = [&](const Scenery::Tile &tile) { call.reply({Bus::replyOf(tile)}); };
            if (recipe.digest() == request.known) {
                deliver({{}, false, request.known});
            } else {
                m_maker.run([&] { m_maker.make(recipe, deliver); });
            }
            if (shown && request.opened) {
                call.visit(request.location, [&] { remember(folder); });
            }
        };
    });
    return {};
}

QVariantMap BackdropService::Status()
{
    m_dispatcher.take(m_queue, [this] {
        return [this](Call &call) {
            QVariantMap status;
            m_maker.run([&] { status = m_maker.status(); });
            QString problem = storeProblem();
            if (problem.isEmpty()) {
                const std::scoped_lock lock(m_mutex);
                problem = m_writeProblem;
            }
            status.insert({
                {u"version"_s, QCoreApplication::applicationVersion()},
                {u"store"_s, storePath()},
                {u"storeProblem"_s, problem},
                {u"setAside"_s, setAsideStores()},
            });
            call.reply({status});
        };
    });
    return {};
}

void BackdropService::remember(const FolderIdentity &folder)
{
    try {
        rememberFolderUnlessBusy(folder);
        if (folder.key && !folder.remembered) {
            const std::scoped_lock lock(m_mutex);
            m_writeProblem.clear();
        }
    } catch (const Error &error) {
        // A full disk is worth one line in the log, not one for each folder.
        const std::scoped_lock lock(m_mutex);
        if (std::exchange(m_writeProblem, error.message()) != error.message()) {
            qCWarning(SCENERY_LOG, "%s", error.what());
        }
    }
}

}
