// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/fieldpage.h"

#include "commandline/output.h"
#include "maps/fields/fieldlegend.h"
#include "maps/fields/figure.h"
#include "maps/geo/coast.h"
#include "studio/choicedialog.h"
#include "studio/gridwork.h"
#include "studio/readout.h"
#include "studio/zoomcanvas.h"
#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLocale>
#include <QPushButton>
#include <QSlider>

#include <cmath>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

enum FieldChannel { FrequencyChannel, OrientationChannel, NorthwardChannel, ColorChannel };
constexpr std::array fieldChannels = {&FieldSet::frequency, &FieldSet::orientation, &FieldSet::northward, &FieldSet::color};

/// The slider's positions from one step to the next. Playing shows one for each tick, and skips some if the pictures are late.
constexpr int ticksPerStep = 60;
constexpr int tickMilliseconds = 25;
constexpr int mostTicksAtOnce = 6;

/// @p formula takes x and y from -1 to 1, and gives 0 to 1.
FieldData exampleField(const QString &name, double (*formula)(double x, double y))
{
    constexpr QSize cells(192, 144);
    std::vector<double> values;
    for (int row = 0; row < cells.height(); ++row) {
        for (int column = 0; column < cells.width(); ++column) {
            values.push_back(formula(2.0 * column / cells.width() - 1, 2.0 * row / cells.height() - 1));
        }
    }
    return FieldData::of(name, cells, std::move(values));
}

/// The canvas pans and zooms as if the whole figure grew, but only the picture between its margins does.
FieldView viewIn(const Frame &frame, const FieldSeries &series, const QMargins &margins, double time)
{
    const QRectF inner = QRectF({}, frame.size) - margins;
    const GaborView whole = placeOfView(series, {}, inner.size().toSize().expandedTo({1, 1}));
    const QPointF unzoomed = (frame.origin + inner.center()) / frame.zoom - inner.topLeft();
    const std::optional center = QPointF(whole.left, whole.top) + unzoomed / whole.zoom;
    return {.zoom = frame.zoom, .center = center, .time = time, .medium = mediumOf(frame)};
}

QImage paintFields(const std::shared_ptr<const FieldSeries> &series, double time, bool followsFlow, const Frame &frame)
{
    const Figure figure(series->fields());
    FieldView view = viewIn(frame, *series, figure.margins(), time);
    view.followsFlow = followsFlow;
    return figure.draw(*series, view, frame.size, threadRenderer());
}

QImage paintFieldLegend(const std::shared_ptr<const FieldSeries> &series, const Frame &frame)
{
    return drawFieldLegend(series->fields(), std::max(frame.size.width(), leastScalesWidth), mediumOf(frame), threadRenderer());
}

/// Reads the addresses into these channels. One without a path empties its channel.
void readChannels(FieldSet &fields, const QList<int> &channels, const QList<GridAddress> &addresses, const ProgressListener &progress)
{
    for (qsizetype i = 0; i < channels.size(); ++i) {
        fields.*fieldChannels.at(channels[i]) = addresses[i].path.isEmpty() ? std::nullopt : std::optional(readField(addresses[i]));
    }
    if (fields.northward && !fields.orientation) {
        throw Error(i18n("A northward component needs an eastward one."));
    }
    if (fields.all().empty()) {
        throw Error(i18n("No variable was chosen."));
    }
    if (fields.northward || fields.angles == FieldSet::Angles::Components) {
        fields.angles = fields.northward ? FieldSet::Angles::Components : FieldSet::Angles::Scale;
    }
    // What lay under or over another grid is no reason to refuse this one.
    if (channels.size() == std::ssize(fieldChannels)) {
        fields.base.reset();
        fields.coast.clear();
    }
    fields.match();
    for (const int channel : channels) {
        if (std::optional<FieldData> &field = fields.*fieldChannels.at(channel)) {
            field->fitRange(0, field->steps.size - 1, std::nullopt, progress);
        }
    }
}

}

FieldPage::FieldPage()
    : m_canvas(new ZoomCanvas(u"field"_s, i18n("Picture of the fields")))
    , m_legend(new Canvas(u"fieldLegend"_s, i18n("Legend")))
    , m_work(new WorkBar([this](const QString &message) { notice()->tell(message); }))
    , m_readout(new Readout(m_canvas, 1 + std::ssize(fieldChannels), std::bind_front(&FieldPage::describeAt, this)))
{
    addFileButtons();
    addPlayer();
    form()->addRow(m_work);
    addHeading(i18nc("@title:group", "Under the pointer"));
    form()->addRow(m_readout);
    addHint(i18n("A field is a variable in a NetCDF file, a GeoTIFF, a gray picture or a CSV grid of numbers. All must have one size."));
    addHint(ZoomCanvas::instructions());
    addCanvas(m_canvas);
    addCanvas(m_legend);
    m_legend->setHeightFollowsPicture();
    showExample();
}

void FieldPage::addFileButtons()
{
    const QString netCdf = i18n("NetCDF files (*.nc *.nc4 *.cdf)");
    const QStringList filters{i18n("Grids and gray pictures (*.nc *.nc4 *.cdf *.tif *.tiff *.csv *.tsv *.txt *.png *.pgm *.jpg)")};
    const auto addOpener = [this](const QString &name, const QString &text, const QStringList &offered, const QList<int> &channels) {
        addButton(name, "document-open", text, [=, this] {
            askToOpen(this, i18nc("@title:window", "Open Field"), offered, [this, channels](const QString &path) { open(channels, path); });
        });
    };
    addOpener(u"openNetCdf"_s, i18nc("@action:button", "Open NetCDF File…"), {netCdf},
              {FrequencyChannel, OrientationChannel, NorthwardChannel, ColorChannel});
    addOpener(u"openFrequency"_s, i18nc("@action:button", "Open Field for Frequency…"), filters, {FrequencyChannel});
    addOpener(u"openOrientation"_s, i18nc("@action:button", "Open Field for Orientation…"), filters,
              {OrientationChannel, NorthwardChannel});
    addOpener(u"openColor"_s, i18nc("@action:button", "Open Field for Color…"), filters, {ColorChannel});
    addButton(u"openBase"_s, "document-open", i18nc("@action:button", "Open Base for the Gaps…"), [this, filters] {
        askToOpen(this, i18nc("@title:window", "Open Base"), filters, [this](const QString &path) { openBase(path); });
    });
    addButton(u"openCoast"_s, "document-open", i18nc("@action:button", "Open Coastlines…"), [this] {
        askToOpen(this, i18nc("@title:window", "Open Coastlines"),
                  {i18n("Lines and regions (*.shp *.zip *.gpkg *.geojson *.topojson *.json)")}, [this](const QString &path) {
                      addToFields([path](FieldSet &fields, const ProgressListener &) { fields.coast = readCoast(path); });
                  });
    });
    m_colorScale =
        addComboBox(form(), u"fieldColors"_s, i18nc("@label:listbox", "Colors:"),
                    {i18nc("@item:inlistbox", "Spectrum"), i18nc("@item:inlistbox", "Sequential"), i18nc("@item:inlistbox", "Diverging")});
    connect(m_colorScale, &QComboBox::activated, this, [this] { setFields(m_fields); });
    m_degrees = addCheckBox(form(), u"degrees"_s, {}, i18nc("@option:check", "Orientation in degrees"));
    addButton(u"example"_s, "edit-reset", i18nc("@action:button", "Back to the Example"), [this] { showExample(); });
    connect(m_degrees, &QCheckBox::clicked, this, [this](bool degrees) {
        FieldSet fields = m_fields;
        fields.angles = degrees ? FieldSet::Angles::Degrees : FieldSet::Angles::Scale;
        setFields(std::move(fields));
    });
}

void FieldPage::addPlayer()
{
    addHeading(i18nc("@title:group", "Frames"));
    m_time = addSlider(form(), u"frame"_s, i18nc("@label:slider", "Frame:"),
                       [](int ticks) { return QLocale().toString(1 + 1.0 * ticks / ticksPerStep, 'f', 1); });
    m_time->setSingleStep(ticksPerStep / 10);
    m_time->setPageStep(ticksPerStep);
    m_play = addButton(u"play"_s, "media-playback-start", {}, [this] { setPlaying(!m_ticker.isActive()); });
    m_flow = addCheckBox(form(), u"followFlow"_s, {}, i18nc("@option:check", "Move the noise with the data"));
    m_flow->setChecked(true);
    m_export = addButton(u"exportFrames"_s, "document-export", i18nc("@action:button", "Export Frames…"), [this] { askForFrames(); });
    m_ticker.setInterval(tickMilliseconds);
    connect(&m_ticker, &QTimer::timeout, this, &FieldPage::advance);
    connect(m_time, &QSlider::valueChanged, this, &FieldPage::showTime);
    connect(m_flow, &QCheckBox::clicked, this, &FieldPage::showTime);
}

void FieldPage::showExample()
{
    FieldSet fields;
    fields.frequency = exampleField(i18nc("example field", "a hill (example)"),
                                    [](double x, double y) { return 0.3 + 0.65 * std::exp(-2 * (std::pow(x - 0.3, 2) + y * y)); });
    fields.orientation =
        exampleField(i18nc("example field", "waves (example)"), [](double x, double y) { return 0.5 + 0.5 * std::sin(4 * x + 2 * y); });
    fields.color =
        exampleField(i18nc("example field", "a slope (example)"), [](double x, double y) { return 0.5 + 0.4 * y + 0.1 * std::sin(3 * x); });
    m_isExample = true;
    m_canvas->showAll();
    setFields(std::move(fields));
}

void FieldPage::open(const QList<int> &channels, const QString &path)
{
    const auto read = [this, channels](const QList<GridAddress> &addresses) {
        change([=](FieldSet &fields, const ProgressListener &progress) { readChannels(fields, channels, addresses, progress); });
    };
    m_work->start([=, this](const ProgressListener &) -> Worker::Delivery {
        const bool takesAll = channels.size() == std::ssize(fieldChannels);
        const QStringList variables = takesAll || isNetCdf(path) ? netCdfVariables(path, 2) : QStringList();
        return [=, this] {
            QList<GridAddress> addresses(channels.size());
            if (!takesAll && variables.size() < 2) {
                addresses.first().path = path;
                read(addresses);
                return;
            }
            const std::array labels{i18nc("@label:listbox", "Frequency:"), i18nc("@label:listbox", "Orientation, or eastward component:"),
                                    i18nc("@label:listbox", "Northward component:"), i18nc("@label:listbox", "Color:")};
            QList<DialogChoice> choices;
            for (const int channel : channels) {
                const bool isFilled = channel == (takesAll ? ColorChannel : channels.first());
                choices.append({u"variable%1"_s.arg(channel), labels.at(channel),
                                variableItems(variables, i18nc("@item no variable", "None")), isFilled});
            }
            askForChoices(this, i18nc("@title:window", "Choose Variables"), choices, [=](const QList<int> &picked) mutable {
                std::ranges::transform(picked, addresses.begin(),
                                       [&](int item) { return item > 0 ? GridAddress{path, {variables[item - 1]}} : GridAddress(); });
                read(addresses);
            });
        };
    });
}

void FieldPage::openBase(const QString &path)
{
    const auto read = [this](const GridAddress &address) {
        addToFields([=](FieldSet &fields, const ProgressListener &) { fields.base = readBase(address); });
    };
    m_work->start([=, this](const ProgressListener &) -> Worker::Delivery {
        const QStringList variables = isNetCdf(path) ? netCdfVariables(path, 2) : QStringList();
        return [=, this] {
            if (variables.size() < 2) {
                read({path});
                return;
            }
            askForChoices(this, i18nc("@title:window", "Choose Variables"),
                          {{u"variable"_s, i18nc("@label:listbox", "Base:"), variableItems(variables)}},
                          [=](const QList<int> &picked) { read({path, {variables[picked.first()]}}); });
        };
    });
}

void FieldPage::addToFields(const Change &apply)
{
    if (m_isExample) {
        notice()->tell(i18n("The example lies nowhere. Open a field first."), Notice::Information);
    } else {
        change(apply);
    }
}

void FieldPage::change(const Change &apply)
{
    notice()->hide();
    m_work->start([this, apply, others = m_isExample ? FieldSet() : m_fields](const ProgressListener &progress) {
        FieldSet fields = others;
        apply(fields, progress);
        fields.match();
        return [this, fields] {
            m_isExample = false;
            setFields(fields);
            if (const QStringList warnings = fields.warnings(); !warnings.isEmpty()) {
                notice()->tell(warnings.join(u'\n'), Notice::Warning);
            }
        };
    });
}

void FieldPage::setFields(FieldSet fields)
{
    const int steps = fields.stepCount();
    m_degrees->setChecked(fields.angles == FieldSet::Angles::Degrees);
    m_degrees->setEnabled(!m_isExample && fields.orientation && !fields.northward);
    m_fields = fields;
    fields.colorScale = static_cast<ColorScale>(m_colorScale->currentIndex());
    fields.centerColors();
    m_series = std::make_shared<const FieldSeries>(std::move(fields));
    for (QWidget *control : std::initializer_list<QWidget *>{m_time, m_play, m_flow, m_export}) {
        control->setEnabled(steps > 1);
    }
    setPlaying(false);
    m_time->setMaximum((steps - 1) * ticksPerStep);
    showTime();
    m_legend->setPainter(std::bind_front(paintFieldLegend, m_series));
}

double FieldPage::time() const
{
    return 1.0 * m_time->value() / ticksPerStep;
}

void FieldPage::showTime()
{
    m_canvas->setPainter(std::bind_front(paintFields, m_series, time(), m_flow->isChecked() && m_time->maximum() > 0));
    m_readout->refresh();
}

QString FieldPage::describeAt(QPointF point) const
{
    const Frame frame = m_canvas->frame();
    const QMargins margins = Figure(m_series->fields()).margins();
    try {
        return describeFieldsAt(point - QPointF(margins.left(), margins.top()), *m_series, viewIn(frame, *m_series, margins, time()),
                                frame.size.shrunkBy(margins).expandedTo({1, 1}));
    } catch (const Error &error) {
        return error.message();
    }
}

void FieldPage::setPlaying(bool playing)
{
    m_play->setText(playing ? i18nc("@action:button", "Pause") : i18nc("@action:button", "Play"));
    m_play->setIcon(QIcon::fromTheme(playing ? u"media-playback-pause"_s : u"media-playback-start"_s));
    m_ticker.stop();
    if (playing) {
        m_time->setValue(m_time->value() < m_time->maximum() ? m_time->value() : 0);
        m_sinceTick.start();
        m_ticker.start();
    }
}

void FieldPage::advance()
{
    if (!isVisible() || m_time->value() == m_time->maximum()) {
        setPlaying(false);
    } else if (m_canvas->isCurrent()) {
        m_time->setValue(m_time->value() + std::clamp(qRound(1.0 * m_sinceTick.restart() / tickMilliseconds), 1, mostTicksAtOnce));
    }
}

void FieldPage::askForFrames()
{
    constexpr std::array subframes{1, 6, 12, 24};
    const Axis &steps = m_series->fields().leader()->steps;
    QStringList names;
    for (int step = 0; step < steps.size; ++step) {
        names.append(i18nc("a frame's number and name", "%1: %2", step + 1, steps.describe(step)));
    }
    QStringList counts;
    std::ranges::transform(subframes, std::back_inserter(counts), numberText);
    const QList<DialogChoice> choices{{u"firstFrame"_s, i18nc("@label:listbox", "From:"), names},
                                      {u"lastFrame"_s, i18nc("@label:listbox", "To:"), names, static_cast<int>(steps.size - 1)},
                                      {u"subframes"_s, i18nc("@label:listbox", "Pictures for each frame:"), counts}};
    askForChoices(this, i18nc("@title:window", "Export Frames"), choices, [this, subframes](const QList<int> &picked) {
        askForFolder(this, i18nc("@title:window", "Export Frames"), [=, this](const QString &folder) {
            exportFrames(folder, std::min(picked[0], picked[1]), std::max(picked[0], picked[1]), subframes.at(picked[2]));
        });
    });
}

void FieldPage::exportFrames(const QString &folder, int first, int last, int subframes)
{
    m_work->start([=, this, series = m_series, frame = m_canvas->frame(),
                   followsFlow = m_flow->isChecked()](const ProgressListener &progress) {
        const int count = (std::min(last, series->fields().stepCount() - 1) - first) * subframes + 1;
        const auto pathOf = [&](int index) { return QString(folder + u"/frame-%1.png"_s.arg(index + 1)); };
        for (int index = 0; index < count; ++index) {
            if (stampOf(pathOf(index)) != FileStamp()) {
                throw Error(i18n("“%1” exists already. Choose another folder.", printable(pathOf(index))));
            }
        }
        for (int index = 0; index < count; ++index) {
            progress(index, count);
            const double time = first + 1.0 * index / subframes;
            writePng(pathOf(index), withLegend(paintFields(series, time, followsFlow, frame), paintFieldLegend(series, frame)));
        }
        return [this, count] { notice()->tell(i18np("One picture was exported.", "%1 pictures were exported.", count), Notice::Positive); };
    });
}

}
