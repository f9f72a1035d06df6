// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/gridwork.h"

#include <KLocalizedString>

namespace Scenery
{

BackdropRenderer &threadRenderer()
{
    thread_local BackdropRenderer own(RendererChoice::Auto);
    return own;
}

Medium mediumOf(const Frame &frame)
{
    return {frame.pixelRatio, frame.tone};
}

WorkBar::WorkBar(const std::function<void(const QString &)> &failed)
    : m_worker([this, failed](const QString &message) {
        setVisible(m_worker.isBusy());
        failed(message);
    })
{
    setObjectName("work");
    setAccessibleName(i18n("Progress"));
    setTextVisible(false);
    hide();
}

void WorkBar::start(const Task &task)
{
    setRange(0, 0);
    show();
    m_worker.start([this, task](const std::stop_token &stop) {
        Worker::Delivery delivery;
        try {
            delivery = task([&](qint64 done, qint64 total) {
                if (stop.stop_requested()) {
                    throw WorkStopped();
                }
                m_worker.post(stop, [this, done, total] {
                    setRange(0, total);
                    setValue(done);
                });
            });
        } catch (const WorkStopped &) {
            delivery = {};
        }
        return [this, delivery] {
            setVisible(m_worker.isBusy());
            if (delivery) {
                delivery();
            }
        };
    });
}

}
