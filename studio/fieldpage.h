// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/fieldseries.h"
#include "studio/page.h"

#include <QElapsedTimer>
#include <QTimer>

namespace Scenery
{

class Readout;
class WorkBar;
class ZoomCanvas;

/// Up to three grids of numbers in one picture, to pan, to zoom and to play. It begins with a made-up example.
class FieldPage : public Page
{
public:
    FieldPage();

private:
    /// Changes a copy of the fields, on another thread.
    using Change = std::function<void(FieldSet &fields, const ProgressListener &progress)>;

    void addFileButtons();
    void addPlayer();
    /// @p channels are places in the table of channels. A NetCDF file can fill several.
    void open(const QList<int> &channels, const QString &path);
    void openBase(const QString &path);
    /// For what needs a field of the user's own.
    void addToFields(const Change &apply);
    void change(const Change &apply);
    void setFields(FieldSet fields);
    void showExample();
    double time() const;
    void showTime();
    QString describeAt(QPointF point) const;
    void setPlaying(bool playing);
    void advance();
    void askForFrames();
    void exportFrames(const QString &folder, int first, int last, int subframes);

    /// As they were read. The series has the range that suits the color scale.
    FieldSet m_fields;
    std::shared_ptr<const FieldSeries> m_series;
    bool m_isExample = true;
    QComboBox *m_colorScale = nullptr;
    QCheckBox *m_degrees = nullptr;
    QSlider *m_time = nullptr;
    QPushButton *m_play = nullptr;
    QCheckBox *m_flow = nullptr;
    QPushButton *m_export = nullptr;
    QTimer m_ticker;
    QElapsedTimer m_sinceTick;
    ZoomCanvas *m_canvas;
    Canvas *m_legend;
    WorkBar *m_work;
    Readout *m_readout;
};

}
